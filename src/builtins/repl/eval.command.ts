import { z } from 'zod';
import { defineBuiltin } from '../../run/builtin.ts';
import { evaluate } from './evaluate.ts';
import { createGlobals } from './globals.ts';
import { toScript } from './transform.ts';

export default defineBuiltin({
  name: 'eval',
  summary: 'Run one expression, with ctx and every command as a function',
  hidden: true,
  record: true,
  args: { code: z.string().describe('TypeScript; its last value is the result') },
  async run({ code }, ctx) {
    await createGlobals()(ctx.hub);
    return evaluate(await toScript(code));
  },
});
