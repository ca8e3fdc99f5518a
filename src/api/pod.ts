export type OpenPod = (argv: string | readonly string[]) => Promise<unknown>;
