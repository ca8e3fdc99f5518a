import { plainCopy } from '../../catalog/plain-copy.ts';
import { readSavedText } from '../../catalog/saved-text.ts';
import { entriesOf, type Form, lookUp, readForms } from './edn.ts';
import { plainTask, type TaskFormat } from './task.ts';

function isPrivate(name: Form, body: Form): boolean {
  const marked = [body, ...name.meta].some((map) => lookUp(map, ':private')?.text === 'true');
  return marked || name.text.startsWith('-') || name.meta.some(({ text }) => text === ':private');
}

export const babashka: TaskFormat = {
  find: (names) => names.find((name) => name === 'bb.edn'),
  stopsAt: () => true,
  read(file, { cache }) {
    const { text, foreign, bom } = readSavedText(file);
    const config = (): string[] =>
      foreign || bom ? ['--config', plainCopy(file, text, cache), '--deps-root', '.'] : [];
    const tasks = entriesOf(lookUp(readForms(text, file)[0], ':tasks'))
      .filter(([name]) => name.type === 'atom' && !name.text.startsWith(':'))
      .map(([name, body]) =>
        plainTask({
          name: name.text,
          summary: lookUp(body, ':doc')?.text.trim().split('\n')[0] ?? '',
          runner: 'bb',
          file,
          private: isPrivate(name, body),
          definition: () => text.slice(name.start, body.end),
          // Without `run`, a file of the same name would win.
          argv: ({ args }) => [...config(), 'run', name.text, ...args],
        }),
      );
    return { tasks };
  },
};
