import { existsSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { readForms } from '../../../src/builtins/tasks/edn.ts';
import { parseMakefile } from '../../../src/builtins/tasks/makefile.ts';
import { projectsFrom } from '../../../src/builtins/tasks/project.ts';
import { parseJsonFile } from '../../../src/catalog/json-file.ts';
import { HubError } from '../../../src/system/errors.ts';
import { SAVED_FORMS } from '../../catalog/saved-forms.ts';
import { testHome } from '../../support/home.ts';

const seeded = { seed: 5, numRuns: 300 };

async function project(files: Record<string, string | Buffer>, from = '') {
  const home = testHome();
  for (const [path, content] of Object.entries(files)) home.write(`p/${path}`, content);
  const found = [];
  for await (const one of projectsFrom(home.path(`p/${from}`), home.path('cache'))) found.push(one);
  const tasks = found.flatMap((one) => one.tasks);
  const listed = tasks.filter((task) => !task.private).map((task) => [task.name, task.summary]);
  const failures = found.flatMap((one) => one.failures).map(({ message }) => message);
  const problems = found
    .flatMap((one) => one.problems)
    .map(({ line, message }) => `${line}: ${message}`);
  return { home, tasks, listed, failures, problems };
}

const MAKEFILE = `APP := site
STAMP := $(shell touch ran)
NOW != touch ran
URL = http://localhost:80
export PATH := bin:$(PATH)
-include mk/*.mk missing.mk

define RECIPE
not-a-target: x
endef

.PHONY: all docs.html \\
  test
all: build ## Everything
##@ Section
# Build the site
.PHONY: build
build: MODE = fast
build: main.o
\t@echo inside: recipe
## test: Run the tests
test:: ; @true
lint test::
ifeq ($(OS),a:b)
$(APP)-up:
else
docs.html:
endif
main.o: main.c
%.o: %.c
$(shell echo generated):
$(OBJECTS:.c=.o): x.h
_helper:
# Link it
link: $(SOURCES:.c=.o)
\t@echo Linking: now
db\\:migrate:
$(eval $(call rule,x))
\t@echo generated: recipe
`;

const BB_EDN = String.raw`{:paths ["src"] ; :tasks {no 1}
 :tasks {:requires ([babashka.fs :as fs])
         :init (spit "ran" "")
         clean (fs/delete-tree "target")
         find {:doc "Find \"digits\"" :task (map #(re-find #"\d\"}" %) @(atom '[\} \"]))}
         #_#_old (println 1)
         -setup (println 1)
         secret {:private true :task x/y}
         test:unit {:doc "Unit tests
                          in detail" :depends [-setup] :task ^:m x/run}}}
`;

const PACKAGE_JSON = `{
  "scripts": { "//": "a comment", "test": "vitest", "?build": "\\u001b[31mBundle\\nit", "build": "x" }
}
`;

describe.each(Object.entries(SAVED_FORMS))('saved as %s', (_, save) => {
  test('a Makefile is read without running anything', async () => {
    const { listed, home } = await project({
      Makefile: save(MAKEFILE),
      'mk/a.mk': save('include Makefile\ndeploy: ## Ship it\n'),
    });
    expect(listed).toEqual([
      ['deploy', 'Ship it'],
      ['all', 'Everything'],
      ['build', 'Build the site'],
      ['test', 'Run the tests'],
      ['lint', ''],
      ['site-up', ''],
      ['docs.html', ''],
      ['link', 'Link it'],
      ['db:migrate', ''],
    ]);
    expect(existsSync(home.path('p/ran'))).toBe(false);
  });

  test('bb.edn and package.json', async () => {
    const { listed } = await project({
      'bb.edn': save(BB_EDN),
      'package.json': save(PACKAGE_JSON),
    });
    expect(listed).toEqual([
      ['test', 'vitest'],
      ['build', 'Bundle it'],
      ['clean', ''],
      ['find', 'Find "digits"'],
      ['test:unit', 'Unit tests'],
    ]);
  });
});

test.each([
  [{}, 'npm', ['run', 'test', '--', '-u']],
  [{ 'yarn.lock': '' }, 'yarn', ['run', 'test', '-u']],
  [{ 'a/bun.lock': '', 'yarn.lock': '' }, 'bun', ['run', 'test', '-u']],
  [
    { 'package.json': '{"packageManager":"pnpm@9.1.0"}', 'yarn.lock': '' },
    'pnpm',
    ['run', 'test', '-u'],
  ],
  [{ 'package.json': '{"packageManager":"./x@1"}' }, 'npm', ['run', 'test', '--', '-u']],
  [{ 'a/.git': '', 'yarn.lock': '' }, 'npm', ['run', 'test', '--', '-u']],
])('the package manager with %j', async (files, runner, argv) => {
  const [task] = (await project({ ...files, 'a/package.json': PACKAGE_JSON }, 'a')).tasks;
  expect(task?.runner).toBe(runner);
  expect(task?.argv({ name: 'test', args: ['-u'], variables: [], confirmed: false })).toEqual(argv);
});

test('a package.json with no scripts does not hide the project above', async () => {
  const { listed } = await project({ Makefile: 'up:', 'a/package.json': '{}' }, 'a');
  expect(listed).toEqual([['up', '']]);
});

test('a broken file is named with its line, and hides no other', async () => {
  const { listed, failures } = await project({
    'package.json': '{\n"scripts": {\n"a": oops\n}}',
    'bb.edn': '{:tasks\n {a (run "x"\n}}',
    Makefile: 'up:',
  });
  expect(listed).toEqual([['up', '']]);
  expect(failures).toEqual([
    expect.stringMatching(/package\.json:3: invalid JSON: Unexpected token 'o'$/),
    expect.stringMatching(/bb\.edn:2: this \( has no \)$/),
  ]);
});

test('every included makefile counts, and a phony line can describe its target', async () => {
  const parts = Array.from({ length: 300 }, (_, at) => [`mk/${at}/part.mk`, `t${at}:`]);
  const { listed, problems } = await project({
    Makefile:
      '.PHONY: clean ## Remove output\nclean:\ninclude $(wildcard mk/*/*.mk)\n$(shell x):\n',
    ...Object.fromEntries(parts),
  });
  expect([listed.length, listed[0]]).toEqual([301, ['clean', 'Remove output']]);
  expect(problems).toEqual([expect.stringMatching(/^4: only make can work out/)]);
});

const TASKFILE = `version: '3'
vars: { X: { sh: touch ran } }
includes:
  docs: { taskfile: ./docs, aliases: [d] }
  os: ./Taskfile_{{OS}}.yml
  maybe: { taskfile: ./none.yml, optional: true }
tasks:
  short: echo hi
  ship: { desc: Ship it, deps: [guard], cmds: [{ task: "docs:serve" }] }
  guard: { internal: true, prompt: Sure? }
  odd: { aliases: 3 }
`;

describe.each(Object.entries(SAVED_FORMS))('saved as %s', (_, save) => {
  test('deno.jsonc, Taskfile.yml and mise.toml are listed without their tools', async () => {
    const { listed, problems, tasks } = await project({
      'deno.jsonc': save(
        '{ // note\n"tasks": { "dev": "x",\n"ci": { "description": "Check", "command": "y" },\n"bad": 1, } }',
      ),
      'Taskfile.yml': save(TASKFILE),
      'docs/Taskfile.yaml': save('tasks:\n  serve: { desc: Serve, prompt: [Port?] }\n'),
      'mise.toml': save(
        '[tasks]\nfmt = "x"\n[tasks."db:up"]\ndescription = "Start"\n[tasks.inner]\nhide = true\n',
      ),
    });
    expect(listed.map((row) => row.join('='))).toEqual([
      ...['dev=x', 'ci=Check', 'short=', 'ship=Ship it', 'docs:serve=Serve', 'fmt=', 'db:up=Start'],
    ]);
    expect(tasks.find(({ name }) => name === 'ship')?.questions).toEqual(['Sure?', 'Port?']);
    expect(problems).toEqual([
      expect.stringMatching(/^4: a task is/),
      "11: cannot read the task 'odd'",
      "5: the tasks of 'os' are not listed: only task can find their file",
    ]);
  });
});

test.each([
  ['deno.json', '{\n"tasks": {"a" 1}}', /deno\.json:2: invalid JSON/],
  ['Taskfile.yml', 'tasks:\n  a: [\n', /Taskfile\.yml:3: /],
  ['mise.toml', '[tasks]\na = b\n', /mise\.toml:2: /],
])('a broken %s is named with its line', async (file, text, message) => {
  expect((await project({ [file]: text })).failures).toEqual([expect.stringMatching(message)]);
});

describe('properties', () => {
  const soup = (pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 40 }).map((parts) => parts.join(''));
  const refusesCleanly = (parse: () => unknown) => {
    try {
      parse();
    } catch (error) {
      expect(error).toBeInstanceOf(HubError);
      expect(String(error)).toMatch(/f:\d+: /);
    }
  };

  test('any EDN or JSON is read, or refused with a line', () => {
    const text = soup([...'(){}[]"\\#_^\'@~;:,a1 \n', 'constructor']);
    fc.assert(
      fc.property(text, (edn) => refusesCleanly(() => readForms(edn, 'f'))),
      seeded,
    );
    fc.assert(
      fc.property(text, (json) => refusesCleanly(() => parseJsonFile(json, 'f', z.unknown()))),
      seeded,
    );
    expect(() => readForms('['.repeat(100_000), 'f')).toThrow('nest more than 256 deep');
  });

  test('an EDN string keeps its text', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: 'binary' }),
        (text) => readForms(JSON.stringify(text), 'f')[0]?.text === text,
      ),
      seeded,
    );
  });

  test('a make target is always a plain word', () => {
    const text = soup([...'ab$():=#%-\\\t\n ', 'define ', 'endef', '$(a)', 'a=$(a)$(a)\n']);
    fc.assert(
      fc.property(text, (makefile) =>
        [...parseMakefile('f', makefile, () => []).rules.keys()].every((name) =>
          /^[^\s$:=%\0-][^\s$:=%\0]*$/.test(name),
        ),
      ),
      seeded,
    );
  });
});
