import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { Home } from '../../support/home.ts';

/** An npm registry on the loopback interface. */
export async function startRegistry(home: Home) {
  const served = new Map<string, Buffer | object>();
  const server = createServer(({ url = '' }, response) => {
    const body = served.get(decodeURIComponent(url));
    response.statusCode = body ? 200 : 404;
    response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body ?? {}));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;

  return {
    env: { npm_config_registry: url },
    stop: () => server.close(),
    /** Gives the tarball's path. */
    async publish(manifest: { name: string; version: string }, files: Record<string, string>) {
      const { name, version } = manifest;
      const folder = `published/${name}-${version}`;
      const all = { ...files, 'package.json': JSON.stringify({ type: 'module', ...manifest }) };
      for (const [path, text] of Object.entries(all)) home.write(`${folder}/package/${path}`, text);
      await home.exec('tar', ['-czf', `${folder}.tgz`, '-C', folder, 'package']);
      const bytes = readFileSync(home.path(`${folder}.tgz`));
      const path = `/${name}/-/${name.split('/').at(-1)}-${version}.tgz`;
      const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
      const entry = { ...manifest, dist: { tarball: url + path, integrity } };
      const versions = { ...served.get(`/${name}`)?.versions, [version]: entry };
      served.set(path, bytes).set(`/${name}`, { name, versions, 'dist-tags': { latest: version } });
      return home.path(`${folder}.tgz`);
    },
  };
}
