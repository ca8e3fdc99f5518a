const EXIT_CODES = {
  /** The command ran and did not succeed. */
  failed: 1,
  /** A file that the user wrote (config, command, org) has a mistake. */
  file: 1,
  /** Something that hub or the command depends on is missing from this machine. */
  unavailable: 1,
  usage: 2,
  timeout: 124,
  unknown: 127,
  cancelled: 130,
} as const;

/** What a shell reports for a program that SIGPIPE ended. */
export const EXIT_CLOSED_PIPE = 141;

export type ErrorKind = keyof typeof EXIT_CODES;

export interface ErrorDetails {
  /** What to do next. */
  hint?: string | undefined;
  /** Replaces the kind's exit code, to pass on a child's. */
  exitCode?: number | undefined;
  /** The cause is already on the terminal, so the CLI adds no message. */
  quiet?: boolean | undefined;
  cause?: unknown;
}

/** A failure that hub expects. It is shown as a message, never with a stack trace. */
export class HubError extends Error {
  override readonly name = 'HubError';
  readonly kind: ErrorKind;
  readonly exitCode: number;
  readonly hint: string | undefined;
  readonly quiet: boolean;

  constructor(kind: ErrorKind, message: string, details: ErrorDetails = {}) {
    super(message, { cause: details.cause });
    this.kind = kind;
    this.exitCode = details.exitCode ?? EXIT_CODES[kind];
    this.hint = details.hint;
    this.quiet = details.quiet ?? false;
  }
}

export class Cancelled extends HubError {
  constructor() {
    super('cancelled', 'cancelled');
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For a place that shows one line. */
export function withHint({ message, hint }: HubError): string {
  return hint ? `${message}. ${hint}` : message;
}

/** The `code` of a system or library error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
