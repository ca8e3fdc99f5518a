import { fstatSync } from 'node:fs';
import type { Front, Outcome, RunInput } from '../protocol/run.ts';
import { toastText } from '../protocol/toast.ts';
import type { Toast } from '../protocol/view.ts';
import { asLine, contentText } from '../run/content.ts';
import type { Journal } from '../run/journal.ts';
import type { Printer } from '../run/stdio.ts';
import { isTerminal, print, printFailure, printJson } from './print.ts';
import { createProgressLine } from './progress.ts';
import { formatTable } from './table.ts';
import type { TerminalPrompts } from './terminal/prompts.ts';

export interface TerminalFront extends Front {
  print: Printer;
  cancel(): void;
}

/** Prompts use /dev/tty, so they work at the end of a pipe too. */
function canPrompt(): boolean {
  if (process.env.TERM === 'dumb') return false;
  return isTerminal(0) || (isTerminal(2) && fstatSync(0).isFIFO());
}

function printOutcome({ content, value, failure, status }: Outcome, json: boolean): void {
  if (json && value !== undefined) printJson(value);
  else if (content?.kind === 'table') print(1, `${formatTable(content.columns, content.rows)}\n`);
  else if (content) print(1, asLine(contentText(content)));
  if (failure && status !== 'cancelled') printFailure(failure);
}

/** Draws a run on the process's own terminal or pipes. Under `json`, stdout holds only that. */
export function createTerminalFront(journal: Journal, json: boolean): TerminalFront {
  const progress = createProgressLine();
  let listener: (input: RunInput) => void = () => undefined;
  let prompts: TerminalPrompts | undefined;

  /** It is in the footer of a prompt, which may close before the user has read it. */
  let unread: Toast | undefined;

  const printToast = (toast: Toast | undefined): void => {
    if (toast) print(2, asLine(toastText(toast)));
  };
  const printOutput: Printer = (stream, text, raw) => {
    journal.output(text);
    // An open prompt steps aside, and is drawn again below.
    prompts?.emit({ type: 'output', stream, text });
    progress.clear();
    print(stream === 'stdout' && !json ? 1 : 2, raw);
  };
  return {
    get interactive() {
      return canPrompt();
    },
    print: printOutput,
    cancel: () => listener({ type: 'cancel' }),
    listen(next) {
      listener = next;
    },
    emit(event) {
      if (event.type === 'output') return printOutput(event.stream, event.text, event.text);
      if (event.type === 'progress')
        return prompts?.isOpen() ? undefined : progress.draw(event.progress);
      progress.clear();
      if (event.type === 'toast') {
        unread = prompts?.isOpen() ? event.toast : undefined;
        if (!prompts?.isOpen()) printToast(event.toast);
        return prompts?.emit(event);
      }
      if (event.type === 'done') {
        // A prompt that is still open would wipe the outcome when it closed.
        prompts?.emit(event);
        printToast(unread);
        return printOutcome(event.outcome, json);
      }
      if (!prompts) {
        const module = require('./terminal/prompts.ts') as typeof import('./terminal/prompts.ts');
        prompts = module.terminalPrompts({ interrupts: true });
        prompts.listen((input) => {
          unread = undefined;
          listener(input);
        });
      }
      prompts.emit(event);
    },
  };
}
