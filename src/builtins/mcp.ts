import { once } from 'node:events';
import { defcom } from '../api/command.ts';
import { warn } from '../base/warn.ts';
import { scopeOf } from '../core/scope.ts';
import { openExposed } from '../daemon/exposed.ts';

export default defcom({
  name: 'mcp',
  summary: 'Serve the commands marked `expose` as MCP tools, over stdio',
  hidden: true,
  record: false,
  async run(_, ctx) {
    const { serveStdio } = await import('@modelcontextprotocol/server/stdio');
    const { createMcpServer } = await import('../mcp/server.ts');
    const exposed = await openExposed(scopeOf(ctx).paths, ctx.cwd);
    const served = serveStdio(() => createMcpServer(exposed), {
      onerror: (error) => warn(error.message),
    });
    await Promise.race([once(process.stdin, 'end'), once(ctx.signal, 'abort')]);
    await Promise.all([served.close(), exposed.close()]);
  },
});
