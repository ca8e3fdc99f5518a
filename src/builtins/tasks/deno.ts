import type { ParseError } from 'jsonc-parser/lib/esm/main.js';
import { z } from 'zod';
import { readSavedText } from '../../catalog/saved-text.ts';
import type { Problem } from '../../protocol/command-info.ts';
import { HubError } from '../../system/errors.ts';
import { plainTask, type TaskFormat } from './task.ts';

const NAMES = ['deno.json', 'deno.jsonc'];

const Definition = z.object({
  command: z.string().optional(),
  description: z.string().optional(),
  dependencies: z.array(z.string()).default([]),
});

export const deno: TaskFormat = {
  find: (names) => NAMES.find((name) => names.includes(name)),
  stopsAt: (names) => [...NAMES, 'package.json'].some((name) => names.includes(name)),
  async read(file) {
    // Its main file loads the others in a way that no bundler follows.
    const jsonc = await import('jsonc-parser/lib/esm/main.js');
    const { text } = readSavedText(file);
    const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
    const errors: ParseError[] = [];
    const tree = jsonc.parseTree(text, errors, {
      allowTrailingComma: true,
      allowEmptyContent: true,
    });
    if (errors[0]) {
      const reason = jsonc
        .printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      throw new HubError('file', `${file}:${lineAt(errors[0].offset)}: invalid JSON: ${reason}`);
    }

    const table = tree && jsonc.findNodeAtLocation(tree, ['tasks']);
    const problems: Problem[] = [];
    const tasks = (table?.children ?? []).flatMap(({ children: [key, node] = [], offset }) => {
      const value: unknown = node && jsonc.getNodeValue(node);
      const { data } = Definition.safeParse(typeof value === 'string' ? { command: value } : value);
      if (!data || table?.type !== 'object') {
        const message = 'a task is a name with a command, or with { "command", "description" }';
        problems.push({ file, line: lineAt(offset), message });
        return [];
      }
      const name = String(key?.value);
      const command = data.command ?? data.dependencies.join(', ');
      return plainTask({
        name,
        summary: data.description ?? command,
        runner: 'deno',
        file,
        definition: () => `${name}: ${command}`,
        argv: ({ args }) => ['task', name, ...args],
      });
    });
    return { tasks, problems };
  },
};
