import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkNode } from '../../../src/builtins/doctor/runtime.ts';
import { downloadElectron } from '../../../src/daemon/launcher/electron-download.ts';
import { ROOT, testHome } from '../../support/home.ts';

/** A zip of one empty file, named `electron`. */
const ZIP = Buffer.from(
  'UEsDBBQAAAAAAOdQmF0AAAAAAAAAAAAAAAAIAAAAZWxlY3Ryb25QSwECFAMUAAAAAADnUJhdAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAgAEAAAAAZWxlY3Ryb25QSwUGAAAAAAEAAQA2AAAAJgAAAAAA',
  'base64',
);

async function serve(status: number, body = ZIP) {
  const server = createServer((_request, response) => response.writeHead(status).end(body));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return Object.assign(server, { url: `http://127.0.0.1:${server.address().port}/` });
}

/** Electron's real installer, in a folder of its own, expecting that zip. */
function installer() {
  const home = testHome();
  const checksum = createHash('sha256').update(ZIP).digest('hex');
  const name = `electron-v45.0.0-${process.platform}-${process.arch}.zip`;
  home.write('electron/package.json', '{ "version": "45.0.0" }');
  home.write('electron/checksums.json', JSON.stringify({ [name]: checksum }));
  const file = home.path('electron/install.js');
  copyFileSync(join(ROOT, 'node_modules/electron/install.js'), file);
  symlinkSync(join(ROOT, 'node_modules'), home.path('node_modules'));
  return { home, download: (env) => downloadElectron(file, { ...home.env, ...env }) };
}

test('ELECTRON_MIRROR is where it comes from', async () => {
  const { home, download } = installer();
  expect(await download({ ELECTRON_MIRROR: (await serve(200)).url })).toBeUndefined();
  expect(home.read('electron/path.txt')).toMatch(/electron$/i);
});

test.each([
  [404, ZIP, /Response code 404 .* for http:.*\.zip; set ELECTRON_MIRROR/],
  [200, Buffer.from('a login page'), /checksum.*; the download is damaged/],
])('an answer of %i that is not the file is explained', async (status, body, reason) => {
  const ELECTRON_MIRROR = (await serve(status, body)).url;
  expect(await installer().download({ ELECTRON_MIRROR })).toMatch(reason);
});

test('a mirror that hangs up is named, and a proxy is advised', async () => {
  const mirror = (await serve(200)).on('connection', (socket) => socket.resetAndDestroy());
  expect(await installer().download({ ELECTRON_MIRROR: mirror.url })).toMatch(
    /no connection to 127\.0\.0\.1:\d+: \w.*; behind a proxy, set HTTPS_PROXY/,
  );
});

test('the usual proxy variables count', async () => {
  const [mirror, behindProxy, proxy] = [await serve(404), await serve(200), await serve(500)];
  proxy.on('connect', (_request, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    behindProxy.emit('connection', socket);
  });
  const env = { ELECTRON_MIRROR: mirror.url, http_proxy: proxy.url };
  expect(await installer().download(env)).toBeUndefined();
});

test.each([
  ['20.18.3', 'failed'],
  ['20.19.0', 'ok'],
  ['21.7.3', 'failed'],
  ['22.11.0', 'failed'],
  ['22.12.0', 'ok'],
  ['24.0.0', 'ok'],
])('doctor takes only a Node that can load the installer: %s is %s', (version, status) => {
  expect(checkNode(version).status).toBe(status);
});
