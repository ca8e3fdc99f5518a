/** rofi's script mode: a program that prints rows, and is called again with each choice. */
import { decode } from '../input/lines.ts';
import { CUSTOM_KEY_OFFSET } from '../menu/prompt.ts';
import type { DmenuOptions } from '../options.ts';
import { leadingNumber } from '../programs/rofi-arguments.ts';
import { rowOptions, textOfLine } from '../rows/row.ts';
import { rowsOf } from '../rows/styled-rows.ts';
import type { Choice, Listing, Mode } from './mode.ts';
import { type Headers, parseScriptOutput, type ScriptOutput } from './script-output.ts';
import { callScript, type ScriptCall } from './script-process.ts';

const RETV = { start: 0, row: 1, text: 2, delete: 3 };

function retvOf({ row, deed }: Choice): number {
  if (typeof deed === 'number') return deed + CUSTOM_KEY_OFFSET;
  if (deed === 'delete') return RETV.delete;
  return row === undefined ? RETV.text : RETV.row;
}

async function openScript(
  name: string,
  command: string,
  shared: DmenuOptions,
  signal: AbortSignal,
): Promise<Listing> {
  const run = async (call: ScriptCall, earlier: Headers): Promise<ScriptOutput> => {
    const output = await callScript(command, { ...call, data: earlier.get('data') }, signal);
    return parseScriptOutput(output, earlier);
  };

  function listingOf({ lines, headers }: ScriptOutput, kept: Partial<DmenuOptions> = {}): Listing {
    const isOn = (key: string): boolean => headers.get(key)?.trimEnd().toLowerCase() === 'true';
    const options = {
      ...kept,
      prompt: headers.get('prompt') ?? name,
      message: headers.get('message'),
      active: headers.get('active'),
      urgent: headers.get('urgent'),
      markup: isOn('markup-rows'),
      noCustom: isOn('no-custom'),
    };
    return {
      rows: rowsOf(lines, { ...shared, ...options }),
      options,
      takesCustomKeys: isOn('use-hot-keys'),
      takesDelete: true,
      async choose(choice) {
        const line = lines[choice.row ?? -1];
        const argument = line === undefined ? choice.query : decode(textOfLine(line));
        const info = rowOptions(line ?? '').get('info');
        const next = await run(
          { argument, info, input: choice.query, retv: retvOf(choice) },
          headers,
        );
        if (next.lines.length === 0) return undefined;
        // The `keep` headers govern the step away from the list that carried them.
        const asked = leadingNumber(next.headers.get('new-selection')) ?? -1;
        const row = asked in next.lines ? asked : Math.min(choice.row ?? 0, next.lines.length - 1);
        return listingOf(next, {
          filter: isOn('keep-filter') ? choice.query : '',
          selectedRow: isOn('keep-selection') ? row : undefined,
        });
      },
    };
  }

  return listingOf(await run({ retv: RETV.start }, new Map()));
}

export function scriptMode(name: string, command: string, shared: DmenuOptions): Mode {
  return { name, open: (signal) => openScript(name, command, shared, signal) };
}
