import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, relative } from 'node:path';
import * as esbuild from 'esbuild';
import type { BundledFile } from '../src/sources/describe-bundled.ts';
import { hubPlugin } from '../src/sources/hub-module.ts';
import { isModule, scan } from '../src/sources/scan.ts';
import { type BuildSetup, nodeOptions } from './bundles.ts';

/** The built main bundle, in this process. */
export function builtBundle(dist: string): typeof import('../src/main.ts') {
  const boot = createRequire(import.meta.url)(join(dist, 'boot.cjs'));
  return (boot as typeof import('../src/boot.ts')).bundle();
}

/** Compiles `commands/`, and indexes those with the built-in ones. */
export async function buildCommands(setup: BuildSetup): Promise<void> {
  const { root, dist } = setup;
  const { api, bundling, loadBuiltin } = builtBundle(dist);
  const sources = scan(join(root, 'commands'))
    .files.filter(isModule)
    .map((file) => relative(root, file));
  await esbuild.build({
    ...nodeOptions(setup),
    entryPoints: sources,
    outbase: root,
    outdir: dist,
    outExtension: { '.js': '.cjs' },
    supported: { 'dynamic-import': false },
    plugins: [hubPlugin(api())],
  });

  const files: BundledFile[] = [
    ...readdirSync(join(root, 'src/builtins')).map((name) => ({
      file: `src/builtins/${name}`,
      builtin: basename(name, '.ts'),
    })),
    ...sources.map((file) => ({ file, output: `dist/${file.replace(/\.ts$/, '.cjs')}` })),
  ];
  await bundling().indexBundled(files, loadBuiltin);
}
