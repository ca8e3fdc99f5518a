/** How a command's imports of packages are compiled. */
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { aliasLookUps, packageLookUps } from './look-ups.ts';

/** What `'zod'` is where the user has not installed it. */
const OWN_ZOD = "const { z } = require('hub'); module.exports = { ...z, z };";

export interface Found {
  /** Where packages are looked for last, so that a file outside the config folder finds them. */
  libraries: string;
  inputs: Set<string>;
  /** The file must then compile to an ES module. */
  importsPackages: boolean;
}

const formats = new Map<string, Promise<boolean>>();

function isCommonJs(path: string): Promise<boolean> {
  const parse = (): Promise<boolean> =>
    esbuild
      .build({
        entryPoints: [path],
        bundle: true,
        external: ['*'],
        write: false,
        metafile: true,
        logLevel: 'silent',
      })
      .then(
        ({ metafile }) => Object.values(metafile.inputs)[0]?.format === 'cjs',
        // Node has the last word on a package that esbuild cannot read.
        () => false,
      );
  const known = formats.get(path) ?? parse();
  formats.set(path, known);
  return known;
}

/**
 * Node imports only the names that it can see in a CommonJS package's text. Through these two
 * modules they are looked up at run time, while the default export stays what Node makes it.
 */
const SHIMS: Record<string, (path: string) => string> = {
  imported: () => "export * from 'required'; export default require('required');",
  required: (path) => `module.exports = require(${JSON.stringify(path)});`,
};

/** Packages stay where they are, as they may hold addons or read their own files. */
export function packagesPlugin(found: Found): esbuild.Plugin {
  return {
    name: 'packages',
    setup(build) {
      for (const [namespace, shim] of Object.entries(SHIMS)) {
        build.onLoad({ filter: /^/, namespace }, ({ path }) => ({ contents: shim(path) }));
        build.onResolve({ filter: /^/, namespace }, ({ importer: path }) =>
          namespace === 'imported' ? { path, namespace: 'required' } : { path, external: true },
        );
      }
      build.onLoad({ filter: /^/, namespace: 'zod' }, () => ({ contents: OWN_ZOD }));
      build.onResolve({ filter: /^[^./]/ }, async (request) => {
        const { path, importer, kind, resolveDir, pluginData } = request;
        if (pluginData) return undefined;
        const target = await build.resolve(path, { kind, resolveDir, pluginData: true });
        if (target.errors.length > 0 && /^zod(\/v4)?$/.test(path))
          return { path, namespace: 'zod' };
        if (target.external) return undefined;
        const isPackage = /\/node_modules\/.*\.([cm]?js|node)$/.test(target.path);
        const places = [
          ...packageLookUps(resolveDir, path, found.libraries),
          ...(isPackage ? [target.path] : aliasLookUps(resolveDir, path)),
        ];
        for (const place of places) found.inputs.add(place);
        if (!isPackage) return undefined;
        if (kind === 'require-call') return { path: target.path, external: true };
        const isScript = await isCommonJs(target.path);
        found.importsPackages ||= !isScript || !importer.endsWith('.cjs');
        if (isScript) return { path: target.path, namespace: 'imported' };
        return { path: pathToFileURL(target.path).href, external: true };
      });
    },
  };
}
