import { once } from 'node:events';
import { openExposed } from '../../daemon/exposed.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { decodeStream, encode } from './bencode.ts';
import { servePod } from './server.ts';

export default defineBuiltin({
  name: 'pod',
  summary: 'Serve the commands marked `expose` as a Babashka pod, over stdio',
  hidden: true,
  async run(_input, ctx) {
    // Otherwise a program that a command starts, such as stash, would take itself for a pod.
    delete process.env.BABASHKA_POD;
    const exposed = await openExposed(ctx.hub.paths, ctx.cwd);
    const served = servePod(exposed, decodeStream(process.stdin), (message) =>
      process.stdout.write(encode(message)),
    );
    await Promise.race([served, once(ctx.signal, 'abort')]).finally(exposed.close);
  },
});
