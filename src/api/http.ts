export type Http = (url: string | URL, options?: RequestInit) => Promise<Response>;
