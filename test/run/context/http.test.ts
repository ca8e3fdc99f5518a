import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { isHttpError } from '../../../src/api/http.ts';
import { createHttp } from '../../../src/run/context/http.ts';

const routes = {
  '/missing': (response) => response.writeHead(404, { 'x-why': 'gone' }).end('no such thing'),
  '/endless-error': (response) => response.writeHead(500).write('x'.repeat(200_000)),
  '/silent': () => {},
  '/stalled': (response) => response.write('the start'),
  '/empty': (response) => response.writeHead(204).end(),
  '/page': (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<p>'),
  '/moved': (response) => response.writeHead(302, { location: '/page' }).end(),
  '/reset': (response) => response.destroy(),
};
const server = createServer(async (request, response) => {
  const { method, url, headers } = request;
  const route = routes[url.replace(/\?.*/, '')];
  if (route) route(response);
  else response.end(JSON.stringify({ method, url, headers, body: await text(request) }));
});
const http = createHttp(new AbortController().signal);
let base = '';

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  base = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test.each([
  [
    { query: { q: 'a&b é', tag: [1, 2], no: undefined, none: null, zero: 0 } },
    { method: 'GET', url: '/?x=%20,&q=a%26b+%C3%A9&tag=1&tag=2&zero=0' },
  ],
  [
    { json: { a: [1] } },
    { method: 'POST', body: '{"a":[1]}', headers: { 'content-type': 'application/json' } },
  ],
  [
    { json: false, method: 'patch', headers: { 'Content-Type': 'mine' } },
    { method: 'PATCH', body: 'false', headers: { 'content-type': 'mine' } },
  ],
  [
    { form: { a: 'b c', on: true } },
    { body: 'a=b+c&on=true', headers: { 'content-type': expect.stringContaining('urlencoded') } },
  ],
  [{ body: 'raw' }, { method: 'POST', body: 'raw' }],
  [{ auth: { username: 'é', password: 'a:b' } }, { headers: { authorization: 'Basic w6k6YTpi' } }],
  [{ auth: { bearer: 't\n' } }, { headers: { authorization: 'Bearer t' } }],
])('sends %j', async (options, seen) => {
  expect(await http(`${base}/?x=%20,`, options).json()).toMatchObject(seen);
});

test.each(['u:p', { user: 'u', pass: 'p' }])('refuses the auth %j', async (auth) => {
  await expect(http(base, { auth })).rejects.toThrow('takes { username, password } or');
});

test('is fetch: a Response, redirects followed, credentials in the URL', async () => {
  const response = await http(new URL('/moved', base));
  expect([response.status, await response.text()]).toEqual([200, '<p>']);
  expect(await http.delete(base.replace('//', '//a:b%40@')).json()).toMatchObject({
    method: 'DELETE',
    headers: { authorization: `Basic ${btoa('a:b@')}` },
  });
});

test("a password in the URL may hold a bare '%'", async () => {
  const { headers } = await http(base.replace('//', '//a:100%@')).json();
  expect(headers.authorization).toBe(`Basic ${btoa('a:100%')}`);
});

test('an error carries the status and leaves the query out of its message', async () => {
  const error = await http(`${base}/missing?token=hunter2`).catch((thrown) => thrown);
  expect([isHttpError(error), isHttpError(new Error())]).toEqual([true, false]);
  expect(error).toMatchObject({
    message: `GET ${base}/missing answered 404 Not Found`,
    status: 404,
    body: 'no such thing',
  });
  expect(error.headers.get('x-why')).toBe('gone');
  expect((await http(`${base}/missing`, { throwHttpErrors: false })).status).toBe(404);
});

test('an error reads only the start of its body', async () => {
  await expect(http(`${base}/endless-error`)).rejects.toMatchObject({ body: 'x'.repeat(65_536) });
});

test('json() takes an empty body and names a wrong one', async () => {
  expect(await http(`${base}/empty`).json()).toBeUndefined();
  await expect(http(`${base}/page`).json()).rejects.toThrow('(text/html) is not valid JSON');
});

test.each(['/silent', '/stalled'])('%s times out', async (path) => {
  await expect(http(base + path, { timeout: 200 }).text()).rejects.toMatchObject({
    message: `GET ${base}${path} timed out after 200 ms`,
    exitCode: 124,
  });
});

test.each(['run', 'own'])('the %s signal cancels', async (which) => {
  const controllers = { run: new AbortController(), own: new AbortController() };
  const { run, own } = controllers;
  server.once('request', () => controllers[which].abort(new Error('stop')));
  const pending = createHttp(run.signal)(`${base}/silent`, { signal: own.signal, timeout: 0 });
  await expect(pending).rejects.toThrow(/^stop$/);
});

test('other failures say what went wrong', async () => {
  await expect(http(`${base}/reset`)).rejects.toThrow(
    `GET ${base}/reset failed: other side closed`,
  );
  await expect(http('/relative')).rejects.toThrow('starts with http:// or https://');
  await expect(http(base, { json: 1, body: 'x' })).rejects.toThrow('only one of');
});
