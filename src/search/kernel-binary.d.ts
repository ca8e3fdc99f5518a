/** `kernel/` as WebAssembly. build/kernel.ts writes it, and package.json maps `#kernel` to it. */
export const binary: Uint8Array<ArrayBuffer>;
