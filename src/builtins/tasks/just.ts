import { dirname } from 'node:path';
import { plainCopy } from '../../catalog/plain-copy.ts';
import { readSavedText } from '../../catalog/saved-text.ts';
import { askTool } from '../../system/tool.ts';
import { JustModule, type JustParameter, type JustRecipe } from './just-dump.ts';
import type { Task, TaskFormat, TaskParameter } from './task.ts';

const TIME_LIMIT_MS = 20_000;

/** A recipe, under the name that runs it from the top: `docker::up`. */
interface Placed {
  name: string;
  prefix: string;
  recipe: JustRecipe;
  module: JustModule;
}

function modulesOf(module: JustModule, prefix = ''): { prefix: string; module: JustModule }[] {
  const below = Object.entries(module.modules ?? {});
  return [
    { prefix, module },
    ...below.flatMap(([name, sub]) => modulesOf(sub, `${prefix}${name}::`)),
  ];
}

/** The recipes that a target may mean: the dump leaves out the module of an alias's. */
function candidates(target: string, prefix: string, recipes: Placed[]): Placed[] {
  return recipes.filter(({ name, recipe }) => {
    return name.startsWith(prefix) && (recipe.name === target || name === prefix + target);
  });
}

function resolve(target: string, prefix: string, recipes: Placed[]): Placed[] {
  const exact = recipes.find(({ name }) => name === prefix + target);
  return exact ? [exact] : candidates(target, prefix, recipes);
}

/** `--show` prints an alias and then its recipe. In just 1.48, the alias lacks the module there too. */
async function aliased(
  alias: Pick<Placed, 'name' | 'prefix'>,
  possible: Placed[],
  show: (name: string) => Promise<string>,
): Promise<Placed | undefined> {
  if (possible.length < 2) return possible[0];
  const [, target, text] = /^alias \S+ := (\S+)\n([\s\S]*)/m.exec(await show(alias.name)) ?? [];
  const texts = await Promise.all(possible.map(({ name }) => show(name)));
  const alike = possible.filter((_, at) => texts[at] === text);
  return alike.find(({ name }) => name === alias.prefix + target) ?? alike[0] ?? possible[0];
}

/** `--yes` answers for a recipe's dependencies too, so their questions are asked with its own. */
function questionsOf(start: Placed, recipes: Placed[]): string[] {
  const reached = new Set([start]);
  for (const { recipe, prefix } of reached) {
    for (const dependency of recipe.dependencies) {
      for (const next of resolve(dependency.recipe, prefix, recipes)) reached.add(next);
    }
  }
  return [...reached].flatMap(({ name, recipe }) =>
    recipe.attributes
      .filter((attribute) => attribute === 'confirm' || Object.hasOwn(Object(attribute), 'confirm'))
      .map((attribute) => (typeof attribute === 'string' ? undefined : attribute.confirm))
      .map((question) => (typeof question === 'string' ? question : `Run ${name}?`)),
  );
}

function parameterOf(parameter: JustParameter): TaskParameter {
  const { name, kind, long, short, help } = parameter;
  const option = long ? `--${long}` : short ? `-${short}` : undefined;
  return {
    name,
    required: parameter.default == null && kind !== 'star' && !parameter.flag,
    list: kind !== 'singular' || parameter.multiple === true,
    help: help ?? undefined,
    default: typeof parameter.default === 'string' ? parameter.default : undefined,
    option,
    isSwitch: option !== undefined && (parameter.flag === true || parameter.value != null),
  };
}

/** `--dump`, `--summary` and `--show` only parse: they evaluate no backtick and no `shell()`. */
export const just: TaskFormat = {
  find: (names) => names.find((name) => /^\.?justfile$/i.test(name)),
  // It is told its file, so a `[no-cd]` recipe runs where it was called.
  stopsAt: () => false,
  async read(file, { cache }) {
    const { text, foreign } = readSavedText(file);
    const cwd = dirname(file);
    const locate = foreign
      ? ['--justfile', plainCopy(file, text, cache), '--working-directory', cwd]
      : ['--justfile', file];
    const ask = (...args: string[]): Promise<string> =>
      askTool('just', [...locate, '--color', 'never', ...args], {
        cwd,
        failure: `cannot read ${file}`,
        timeout: TIME_LIMIT_MS,
      });
    const show = (name: string): Promise<string> => ask('--show', name);

    const modules = modulesOf(
      JustModule.parse(JSON.parse(await ask('--dump', '--dump-format', 'json'))),
    );
    // The dump does not say which modules are private.
    const summary = modules.length > 1 ? new Set((await ask('--summary')).split(/\s+/)) : undefined;
    const recipes = modules.flatMap(({ prefix, module }) =>
      Object.values(module.recipes).map((recipe) => ({
        name: prefix + recipe.name,
        prefix,
        recipe,
        module,
      })),
    );
    const aliases: { name: string; target: Placed | undefined }[] = [];
    for (const { prefix, module } of modules) {
      for (const alias of Object.values(module.aliases)) {
        const name = prefix + alias.name;
        const possible = candidates(alias.target, prefix, recipes);
        aliases.push({ name, target: await aliased({ name, prefix }, possible, show) });
      }
    }

    const tasks = recipes.map((placed): Task => {
      const { name, prefix, recipe, module } = placed;
      const defaultOf = prefix && module.first === recipe.name ? prefix.slice(0, -2) : undefined;
      return {
        name,
        summary: recipe.doc?.split('\n')[0] ?? '',
        runner: 'just',
        file: (prefix && module.source) || file,
        defaultOf,
        aliases: aliases.filter(({ target }) => target === placed).map((alias) => alias.name),
        private:
          recipe.private || recipe.attributes.includes('private') || summary?.has(name) === false,
        parameters: recipe.parameters.map(parameterOf),
        questions: questionsOf(placed, recipes),
        takesVariables: true,
        definition: async () => (await show(name)).trimEnd(),
        argv: (call) => [
          ...locate,
          ...(call.confirmed ? ['--yes'] : []),
          '--',
          ...call.variables,
          call.name === defaultOf ? name : call.name,
          ...call.args,
        ],
      };
    });
    return { tasks };
  },
};
