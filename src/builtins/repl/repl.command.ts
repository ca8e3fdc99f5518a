import { defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';

export default defineBuiltin({
  name: 'repl',
  summary: 'Try ctx and commands in a TypeScript REPL',
  hidden: true,
  async run(_, ctx) {
    const { hub } = ctx;
    if (!hub.sharesStdio) {
      throw new HubError('usage', 'the REPL needs a terminal or a pipe, and has no --json', {
        hint: "Run 'hub repl' in a shell, or use 'hub eval'.",
      });
    }
    await (await import('./loop.ts')).runRepl(ctx);
  },
});
