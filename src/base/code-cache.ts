/** Has src/boot.ts store V8's compiled code, where it has none yet. Call it after typical work. */
export function saveCodeCache(): void {
  (require('hub:save-code-cache') as () => void)();
}
