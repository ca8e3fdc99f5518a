/** The build bundles every file that this pattern can name. */
export function importBuiltin(name: string): Promise<unknown> {
  return import(`./builtins/${name}.ts`);
}
