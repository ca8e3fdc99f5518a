import type { Plugin } from 'esbuild';

/** Compiled commands find `'hub'` under this symbol of `globalThis`. */
export const API_GLOBAL = 'hub.api';
/** And `import.meta.resolve` under this one. */
export const RESOLVE_GLOBAL = 'hub.resolve';

export const API_NAMES = ['hub', 'defcom-hub'];

/** Makes `'hub'` the running installation, from any folder. A misspelt import fails to compile. */
export function hubPlugin(api: object): Plugin {
  const contents = `export const { ${Object.keys(api)} } = globalThis[Symbol.for('${API_GLOBAL}')];`;
  return {
    name: 'hub',
    setup(build) {
      build.onResolve({ filter: new RegExp(`^(${API_NAMES.join('|')})$`) }, () => ({
        path: 'hub',
        namespace: 'hub',
      }));
      build.onLoad({ filter: /^/, namespace: 'hub' }, () => ({ contents }));
    },
  };
}
