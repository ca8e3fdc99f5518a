import { unescape as percentDecode } from 'node:querystring';
import type { HttpError, HttpOptions, HttpParams } from '../../api/http.ts';
import { LONGEST_TIMER_MS } from '../../system/duration.ts';
import { codeOf, HubError, messageOf } from '../../system/errors.ts';
import { installation } from '../../system/installation.ts';

const DEFAULT_TIMEOUT_MS = 30_000;
const MAX_ERROR_BODY_BYTES = 64 * 1024;

function searchParams(params: HttpParams): URLSearchParams {
  if (params instanceof URLSearchParams) return params;
  return new URLSearchParams(
    Object.entries(params).flatMap(([name, value]) =>
      [value ?? []].flat().map((item) => [name, String(item)]),
    ),
  );
}

function authorization(auth: NonNullable<HttpOptions['auth']>): string {
  // A JavaScript file has no types to catch another shape.
  const { bearer, username, password } = auth as Record<string, unknown>;
  if (typeof bearer === 'string') return `Bearer ${bearer.trim()}`;
  if (typeof username !== 'string' || typeof password !== 'string') {
    throw new HubError('failed', "ctx.http's auth takes { username, password } or { bearer }");
  }
  return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
}

function prepare(address: string | URL, options: HttpOptions): { url: URL; init: RequestInit } {
  const { query, json, form, auth: givenAuth, timeout: _, throwHttpErrors: __, ...init } = options;
  const url = URL.canParse(String(address)) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new HubError('failed', 'ctx.http needs a URL that starts with http:// or https://');
  }
  if ([json, form, init.body ?? undefined].filter((given) => given !== undefined).length > 1) {
    throw new HubError('failed', 'ctx.http takes only one of json, form and body');
  }
  // Appended as text, because `searchParams` would encode the URL's own query afresh.
  const added = query && searchParams(query).toString();
  if (added) url.search += (url.search ? '&' : '') + added;

  // Unlike `decodeURIComponent`, this takes a password with a bare `%`.
  const [username, password] = [percentDecode(url.username), percentDecode(url.password)];
  const auth = givenAuth ?? (username || password ? { username, password } : undefined);
  // fetch refuses a URL with credentials, in a message that shows them.
  url.username = url.password = '';

  const headers = new Headers(init.headers);
  const offer = (name: string, value: string): void => {
    if (!headers.has(name)) headers.set(name, value);
  };
  offer('user-agent', `defcom-hub/${installation.version}`);
  if (auth) offer('authorization', authorization(auth));
  if (json !== undefined) offer('content-type', 'application/json');
  const body = json === undefined ? (form ? searchParams(form) : init.body) : JSON.stringify(json);
  const method =
    init.method?.toUpperCase() ?? (body === undefined || body === null ? 'GET' : 'POST');
  return { url, init: { ...init, method, headers, body } };
}

async function startOfBody(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= MAX_ERROR_BODY_BYTES) break;
  }
  return Buffer.concat(chunks).toString('utf8', 0, MAX_ERROR_BODY_BYTES);
}

async function statusError(label: string, response: Response): Promise<HttpError> {
  const { status, statusText, headers } = response;
  // The status is the news, even when the body breaks off.
  const body = await startOfBody(response).catch(() => '');
  const error = new HubError('failed', `${label} answered ${status} ${statusText}`.trim());
  return Object.assign(error, { status, headers, body, [Symbol.for('hub.http-error')]: true });
}

/** One request and its response. `run` is the run's cancellation. */
export async function exchange(
  address: string | URL,
  options: HttpOptions,
  run: AbortSignal,
): Promise<Response> {
  const { timeout = DEFAULT_TIMEOUT_MS, throwHttpErrors = true } = options;
  const { url, init } = prepare(address, options);
  // A query often carries a token, so messages leave it out.
  const label = `${init.method} ${url.origin}${url.pathname}`;

  const clock = new AbortController();
  if (timeout > 0 && timeout <= LONGEST_TIMER_MS) {
    const expire = (): void =>
      clock.abort(
        new HubError('timeout', `${label} timed out after ${timeout} ms`, {
          hint: 'Give ctx.http a longer timeout, or 0 for none.',
        }),
      );
    // It outlives this call to cover the body, and must not keep the process alive.
    setTimeout(expire, timeout).unref();
  }
  const signal = AbortSignal.any([run, clock.signal, ...(init.signal ? [init.signal] : [])]);

  const response = await fetch(url, { ...init, signal }).catch((error: unknown) => {
    signal.throwIfAborted();
    // fetch says only "fetch failed", and keeps the reason in `cause`.
    const cause = (error as Error).cause ?? error;
    throw new HubError('failed', `${label} failed: ${messageOf(cause) || codeOf(cause)}`, {
      cause,
    });
  });
  if (throwHttpErrors && response.status >= 400) throw await statusError(label, response);
  return response;
}
