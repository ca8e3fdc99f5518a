import type { CallToolResult, Tool } from '@modelcontextprotocol/server';
import { isTable } from '../../config/tree.ts';
import type { CommandInfo } from '../../protocol/command-info.ts';
import type { Outcome } from '../../protocol/run.ts';
import { digest } from '../../system/digest.ts';

const MAX_NAME_CHARS = 128;

/** Commands by tool name. MCP allows fewer characters in a name than hub does. */
export function byToolName(commands: readonly CommandInfo[]): Map<string, CommandInfo> {
  const legal = (name: string): string => name.replace(/[^\w.-]/g, '_').slice(0, MAX_NAME_CHARS);
  const taken = new Set(commands.map(({ name }) => name));
  return new Map(
    commands.map((info) => {
      let name = legal(info.name);
      if (name !== info.name && taken.has(name))
        name = `${name.slice(0, 100)}_${digest(info.name).slice(0, 6)}`;
      taken.add(name);
      return [name, info];
    }),
  );
}

export function toolOf(name: string, info: CommandInfo): Tool {
  return {
    name,
    title: info.title,
    description: [info.summary, info.description].filter(Boolean).join('\n\n'),
    inputSchema: { ...info.inputSchema, type: 'object' },
    ...(info.confirm && { annotations: { destructiveHint: true } }),
  };
}

export function refusal(text: string): CallToolResult {
  return { content: [{ type: 'text', text }], isError: true };
}

/** The result or the failure comes first, then whatever the command printed. */
export function resultOf({ value, failure }: Outcome, printed: string): CallToolResult {
  const result = typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
  const texts = [failure ? failure.message : result, printed].filter(Boolean);
  return {
    content: texts.map((text) => ({ type: 'text', text })),
    ...(isTable(value) && { structuredContent: value }),
    ...(failure && { isError: true }),
  };
}
