/** The process in which a command runs when no terminal started it. */

import { readSync } from 'node:fs';
import { Socket } from 'node:net';
import { lazyRegistry } from '../../catalog/registry.ts';
import { createLoader, type Loader } from '../../catalog/typescript/load.ts';
import { restoreConfig } from '../../config/load.ts';
import { readMessages } from '../../protocol/lines.ts';
import type { RunInput } from '../../protocol/run.ts';
import { saveCodeCache } from '../../system/code-cache.ts';
import { setGivenPassphrase } from '../../system/passphrase.ts';
import { hubPaths } from '../../system/paths.ts';
import { offspring } from '../../system/processes.ts';
import type { Builtins } from '../builtin.ts';
import { toData } from '../content.ts';
import { watchWork } from '../in-flight/work.ts';
import { failedOutcome } from '../outcome.ts';
import { type Run, startRun } from '../pipeline.ts';
import type { RunHost, ScopeSetup } from '../scope.ts';
import { interceptStdio } from '../stdio.ts';
import { type Job, ORDERS_FD, type Order, REPORTS_FD } from './messages.ts';
import { abandon, emit, report, reportSecrets } from './report.ts';
import { noteFreshState } from './reuse.ts';

type HostParts = Pick<RunHost, 'builtins' | 'load' | 'watchWork'>;

const paths = hubPaths();

function createHost(parts: HostParts, job: Job): RunHost {
  let limits = 0;
  return {
    ...parts,
    lacksTerminal: () => job.request.front !== 'mcp',
    dismiss() {
      // `ctx.sh` starts its program before it returns, so this has to block.
      emit({ type: 'dismiss' });
      readSync(REPORTS_FD, Buffer.alloc(1));
    },
    expiring: () => report({ type: 'expiring', offspring: offspring(process.pid) }),
    enforce(name, ms) {
      const id = ++limits;
      report({ type: 'limit', id, name, ms });
      return () => report({ type: 'limit', id, name });
    },
  };
}

function setupFor(job: Job, parts: HostParts): Omit<ScopeSetup, 'front'> {
  const config = restoreConfig(job.config);
  const registry = lazyRegistry({ paths, config });
  process.chdir(job.request.cwd);
  process.env.PWD = job.request.cwd;
  return { request: job.request, host: createHost(parts, job), paths, config, registry };
}

export function runRunner(builtins: Builtins): void {
  interceptStdio((stream, text) => emit({ type: 'output', stream, text }));
  const providerLoader = createLoader(builtins.load);
  const orders = new Socket({ fd: ORDERS_FD, writable: false });
  // They are made on first use, and must not count as something that a command opened.
  void [process.stdout, process.stderr];
  const work = watchWork(orders);
  let current: Run | undefined;
  let listener: ((input: RunInput) => void) | undefined;

  const run = async (job: Job): Promise<void> => {
    report({ type: 'taken' });
    const loader = createLoader(builtins.load);
    let ranOthers = false;
    const load: Loader = (target) => {
      ranOthers ||= target.info.file !== job.target.info.file && target.info.source !== 'bundled';
      return loader(target);
    };
    setGivenPassphrase(job.passphrase);
    current = startRun({
      ...setupFor(job, { builtins, load, watchWork: () => work }),
      target: job.target,
      front: {
        interactive: job.interactive,
        emit,
        listen(next) {
          listener = next;
        },
      },
      journal: {
        begin: (begun) => report({ type: 'begin', run: toData(begun) as typeof begun }),
        mask: (secret) => report({ type: 'mask', secret }),
      },
    });
    const { status, exitCode } = await current.outcome;
    current = undefined;
    setGivenPassphrase(undefined);
    // Handles that were closed during the run are released on the loop's next turn.
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    if (status === 'ok') saveCodeCache();
    if (status === 'ok' && !ranOthers && work.isOver() && restore()) report({ type: 'idle' });
    else process.exit(exitCode);
  };

  const answer = async ({ id, job, query }: Extract<Order, { type: 'provide' }>): Promise<void> => {
    try {
      const { provide } = await import('./provide.ts');
      // One provider a turn, so that the parent can tell which one stalls the process.
      await new Promise(setImmediate);
      report({ type: 'providing', id });
      const entries = await provide(
        setupFor(job, { builtins, load: providerLoader }),
        job.target,
        query,
      );
      report({ type: 'provided', id, entries });
    } catch (error) {
      report({ type: 'provided', id, entries: [], error: failedOutcome(error).failure?.message });
    }
  };

  process.on('uncaughtException', (error) => {
    if (current) return current.fail(error);
    emit({ type: 'done', outcome: failedOutcome(error) });
    process.exit(1);
  });
  process.on('exit', reportSecrets);
  const restore = noteFreshState();
  orders.on('error', abandon).on('close', abandon);
  readMessages(orders, (message) => {
    const order = message as Order;
    if (order.type === 'input') listener?.(order.input);
    else void (order.type === 'run' ? run(order.job) : answer(order));
  });
}
