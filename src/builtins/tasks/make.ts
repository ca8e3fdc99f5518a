import { dirname, resolve } from 'node:path';
import { plainCopy } from '../../catalog/plain-copy.ts';
import { readSavedText } from '../../catalog/saved-text.ts';
import type { Problem } from '../../protocol/command-info.ts';
import { type Include, type Makefile, type MakeRule, parseMakefile } from './makefile.ts';
import { plainTask, type Task, type TaskFormat } from './task.ts';
import { filesMatching, fits } from './wildcards.ts';

/** In the order that make looks for them. */
const NAMES = ['GNUmakefile', 'makefile', 'Makefile'];

/** A missing file is passed over: make may know how to build it. */
function includer(makefile: string): Include {
  const seen = new Set([makefile]);
  return (pattern) =>
    filesMatching(resolve(dirname(makefile), pattern))
      .filter((file) => !seen.has(file) && seen.add(file))
      .map((file) => ({ file, text: readSavedText(file).text }));
}

/** One warning for them all, as the Makefile of any C program has several. */
function problemsOf({ computed: [first, ...others] }: Makefile): Problem[] {
  const where = others.length > 0 ? `this line and ${others.length} more` : 'this line';
  const message = `only make can work out the targets of ${where}; they run, but are not listed`;
  return first ? [{ ...first, message }] : [];
}

export const make: TaskFormat = {
  find: (names) => NAMES.find((name) => names.includes(name)),
  stopsAt: () => true,
  read(makefile, { cache }) {
    const { text, foreign } = readSavedText(makefile);
    const parsed = parseMakefile(makefile, text, includer(makefile));
    const { rules, phony, patterns, computed } = parsed;
    const copy = (): string[] => (foreign ? ['-f', plainCopy(makefile, text, cache)] : []);
    const taskOf = ({ target, doc, lines, file }: MakeRule): Task => {
      const isBuildStep = /[./]/.test(target) && !phony.has(target) && doc === '';
      return plainTask({
        name: target,
        summary: (lines.some((line) => line.includes('##')) && doc) || phony.get(target) || doc,
        runner: 'make',
        file,
        private: target.startsWith('_') || target === 'FORCE' || isBuildStep,
        takesVariables: true,
        definition: () => lines.join('\n'),
        argv: ({ args, variables }) => [...copy(), ...variables, target, ...args],
      });
    };
    const unwritten = (target: string): Task =>
      taskOf({ target, doc: '', lines: [], file: makefile });
    // Their recipe comes from a pattern rule.
    const described = [...phony].filter(([target, doc]) => doc && !rules.has(target));
    return {
      tasks: [
        ...[...rules.values()].map(taskOf),
        ...described.map(([target]) => unwritten(target)),
      ],
      problems: problemsOf(parsed),
      guess(name) {
        const isSure = patterns.some((pattern) => fits(name, pattern, '%'));
        const isPossible = isSure || computed.length > 0 || phony.has(name);
        return isPossible && !name.startsWith('-') ? { task: unwritten(name), isSure } : undefined;
      },
    };
  },
};
