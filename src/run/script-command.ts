import type { Command, Entry } from '../api/command.ts';
import { commandLineOf } from '../catalog/scripts/command-line.ts';
import { definitionOf } from '../catalog/scripts/definition.ts';
import { createEdgeLines } from '../catalog/scripts/edge-lines.ts';
import { environmentOf } from '../catalog/scripts/environment.ts';
import { argumentsOf } from '../catalog/scripts/parameters.ts';
import type { Script } from '../catalog/scripts/script.ts';
import { runProgram, type Write } from '../system/program.ts';
import type { BuiltinContext } from './builtin.ts';
import { type Child, failedChild, handOver } from './child.ts';

/** Within the time that the launcher waits for a command's rows. */
const INLINE_LIMIT_MS = 3000;

interface Named extends Script {
  name: string;
  title: string;
}

interface InlineLine {
  line: string | undefined;
  at: number;
}

function childOf(script: Named, input: Record<string, unknown>, ctx: BuiltinContext): Child {
  const { cache } = ctx.hub.paths;
  return {
    name: script.name,
    argv: [...commandLineOf(script, cache), ...argumentsOf(script.parameters, input)],
    cwd: script.directory ?? ctx.cwd,
    env: environmentOf(script, cache),
  };
}

const storeKey = ({ file }: Script): string => `inline:${file}`;

function saveLine(script: Script, line: string | undefined, ctx: BuiltinContext): InlineLine {
  const saved = { line: line && ctx.hub.masked(line), at: Date.now() };
  ctx.store.set(storeKey(script), saved);
  return saved;
}

/** Runs a script that shows one line: an inline script's first, or another's last. */
async function runForLine(
  script: Named,
  child: Child,
  ctx: BuiltinContext,
): Promise<string | undefined> {
  const lines = createEdgeLines();
  const write: Write = (stream, text) => {
    lines.write(stream, text);
    if (script.mode === 'compact') ctx.progress(lines.latest() ?? '');
  };
  const code = await ctx.hub.runProgram({ ...child, write });
  if (code !== 0)
    throw failedChild(lines.latest() ?? `${script.name} exited with code ${code}`, code);
  if (script.mode !== 'inline') return lines.last();
  saveLine(script, lines.first(), ctx);
  return lines.first();
}

async function run(
  script: Named,
  input: Record<string, unknown>,
  ctx: BuiltinContext,
): Promise<unknown> {
  const { sharesStdio, beforeAct } = ctx.hub;
  const { mode } = script;
  const child = childOf(script, input, ctx);
  if (mode === undefined || mode === 'silent') beforeAct();
  // A mode is about the launcher. A shell or another program gets all that the script prints.
  const showsAll = sharesStdio || ctx.front === 'cli' || ctx.front === 'mcp';
  if (showsAll || mode === undefined || mode === 'fullOutput') return handOver(ctx.hub, child);
  const line = await runForLine(script, child, ctx);
  if (mode !== 'silent') return line;
  if (line) await ctx.notify(script.title, line);
  return undefined;
}

/** An inline script's own row, with its line in place of the summary. */
async function inlineRow(script: Named, ctx: BuiltinContext): Promise<Entry[]> {
  let saved = ctx.store.get<InlineLine>(storeKey(script));
  if (!saved || Math.abs(Date.now() - saved.at) >= (script.refreshMs ?? 0)) {
    const { write, first, latest } = createEdgeLines();
    const signal = AbortSignal.timeout(INLINE_LIMIT_MS);
    const code = await runProgram({ ...childOf(script, {}, ctx), signal, ownGroup: true, write });
    const line = code === 0 ? first() : latest();
    saved = saveLine(script, signal.aborted ? saved?.line : line, ctx);
  }
  return saved.line ? [{ id: '', title: script.title, summary: saved.line, input: {} }] : [];
}

/** A script as an ordinary command. It is given a builtin's context. */
export function scriptCommand(
  script: Script,
  { name, title }: Pick<Named, 'name' | 'title'>,
): Command {
  const named = { ...script, name, title };
  return definitionOf(script, name, {
    run: (input, ctx) => run(named, input, ctx as BuiltinContext),
    entries: (ctx) => inlineRow(named, ctx as BuiltinContext),
  });
}
