type Scalar = string | number | boolean;

/** An array repeats its name; `undefined` and `null` are left out. */
export type HttpParams =
  URLSearchParams | Record<string, Scalar | readonly Scalar[] | null | undefined>;

/** `fetch`'s options, and more. With `json`, `form` or `body`, the method defaults to POST. */
export interface HttpOptions extends RequestInit {
  /** Added to the URL's own query. */
  query?: HttpParams;
  /** Sent as `application/json`. */
  json?: unknown;
  /** Sent as `application/x-www-form-urlencoded`. */
  form?: HttpParams;
  auth?: { username: string; password: string } | { bearer: string };
  /** Milliseconds for the whole exchange, body included: 30,000 unless given, 0 for no limit. */
  timeout?: number;
  /** `false` gives the response whatever its status, as `fetch` does. */
  throwHttpErrors?: boolean;
}

/** Await it for the response, or go straight to the body. */
export interface PendingResponse extends Promise<Response> {
  /** `undefined` for an empty body. */
  json<T = unknown>(): Promise<T>;
  text(): Promise<string>;
}

export type HttpRequest = (url: string | URL, options?: HttpOptions) => PendingResponse;

/** `fetch` that ends with the run, has a time limit, and throws `HttpError` from status 400 up. */
export interface Http extends HttpRequest {
  get: HttpRequest;
  post: HttpRequest;
  put: HttpRequest;
  patch: HttpRequest;
  delete: HttpRequest;
  head: HttpRequest;
}

/** The server answered with a status of 400 or more. */
export interface HttpError extends Error {
  readonly status: number;
  readonly headers: Headers;
  /** The first 64 KiB, as text. */
  readonly body: string;
}

export function isHttpError(error: unknown): error is HttpError {
  return error instanceof Error && Symbol.for('hub.http-error') in error;
}
