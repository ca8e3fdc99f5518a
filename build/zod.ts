/** Bundles zod so that it loads sooner, since every run of a command needs it. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

export const LOCALES = 'zod/v4/locales';

const HANDS_OUT_NAMESPACES = /\/zod\/v4\/(core\/index|classic\/(external|from-json-schema))\.js$/;
const NAMESPACE = /^(import|export) \* as (\w+) from "(.+)";$/gm;

/** What few commands use, and takes time to make. The locales alone are half of zod's size. */
const ON_DEMAND: Record<string, string> = {
  locales: "require('locales:').locales",
  core: "require('plain:v4/core/index.js').namespace",
  fromJSONSchema: "require('./v4/classic/from-json-schema.js').fromJSONSchema",
};

/**
 * Code that declares `name` as the namespace of `file`. esbuild would make it of getters, and
 * zod's hold over a thousand, which take milliseconds to define.
 */
async function plainNamespace(name: string, file: string): Promise<string> {
  const keys = Object.keys(await import(pathToFileURL(file).href));
  const imported = keys.filter((key) => !ON_DEMAND[key]).map((key) => `${key} as ${name}_${key}`);
  const fields = keys.map((key) =>
    ON_DEMAND[key] ? `get ${key}() { return ${ON_DEMAND[key]}; }` : `${key}: ${name}_${key}`,
  );
  const from = JSON.stringify(file);
  return `import { ${imported} } from ${from}; const ${name} = { __proto__: null, ${fields} };`;
}

async function withPlainNamespaces(file: string): Promise<string> {
  let text = readFileSync(file, 'utf8');
  for (const [line, verb, name = '', path = ''] of text.matchAll(NAMESPACE)) {
    const code = ON_DEMAND[name] ? '' : await plainNamespace(name, join(dirname(file), path));
    text = text.replace(line, () =>
      code && verb === 'export' ? `${code} export { ${name} };` : code,
    );
  }
  return text;
}

export const quickZod: Plugin = {
  name: 'zod',
  setup(build) {
    const resolveDir = dirname(fileURLToPath(import.meta.resolve('zod')));
    build.onLoad({ filter: HANDS_OUT_NAMESPACES }, async ({ path }) => ({
      contents: await withPlainNamespaces(path),
    }));
    build.onLoad({ filter: /\/zod\/index\.js$/ }, async () => ({
      contents: `${await plainNamespace('z', join(resolveDir, 'v4/classic/external.js'))} export { z };`,
    }));
    // A module of its own, since each `require` of the locales would make another object.
    build.onResolve({ filter: /^locales:$/ }, ({ path }) => ({ path, namespace: 'locales' }));
    build.onLoad({ filter: /^/, namespace: 'locales' }, () => ({
      contents: `exports.locales = require('${LOCALES}');`,
      resolveDir,
    }));
    build.onResolve({ filter: /^plain:/ }, ({ path }) => ({ path, namespace: 'plain' }));
    build.onLoad({ filter: /^/, namespace: 'plain' }, async ({ path }) => ({
      contents: `${await plainNamespace('namespace', join(resolveDir, path.slice(6)))} export { namespace };`,
      resolveDir,
    }));
  },
};
