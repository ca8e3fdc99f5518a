import { once } from 'node:events';
import { openExposed } from '../../daemon/exposed.ts';
import { defineBuiltin } from '../../run/builtin.ts';
import { warn } from '../../system/warn.ts';

export default defineBuiltin({
  name: 'mcp',
  summary: 'Serve the commands marked `expose` as MCP tools, over stdio',
  hidden: true,
  async run(_, ctx) {
    const { serveStdio } = await import('@modelcontextprotocol/server/stdio');
    const { createMcpServer } = await import('./server.ts');
    const exposed = await openExposed(ctx.hub.paths, ctx.cwd);
    const served = serveStdio(() => createMcpServer(exposed), {
      onerror: (error) => warn(error.message),
    });
    await Promise.race([once(process.stdin, 'end'), once(ctx.signal, 'abort')]);
    await Promise.all([served.close(), exposed.close()]);
  },
});
