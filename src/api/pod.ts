/** A running Babashka pod. It is closed when the run ends. */
export interface Pod {
  /** What can be called, as `namespace/name`. Deferred namespaces join once they are used. */
  readonly vars: readonly string[];
  /** Calls a var and gives its value. A name that only one namespace has needs no namespace. */
  call<Result = unknown>(name: string, ...args: unknown[]): Promise<Result>;
  close(): Promise<void>;
}

/** Starts a pod from a program's name, or from its whole command line as an array. */
export type OpenPod = (argv: string | readonly string[]) => Promise<Pod>;
