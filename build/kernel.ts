import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { BuildSetup } from './bundles.ts';

/** No collector and no imports: a call frees what the one before it took. */
const OPTIONS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];

/** Compiles src/search/kernel/ to the module that `#kernel` names, which the bundles take in. */
export function buildKernel({ root, dist }: BuildSetup): void {
  const compiler = createRequire(import.meta.url).resolve('assemblyscript/bin/asc.js');
  const wasm = join(dist, 'kernel.wasm');
  const args = [compiler, 'src/search/kernel/index.ts', '--outFile', wasm, ...OPTIONS];
  execFileSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  const code = `export const binary = new Uint8Array([${[...readFileSync(wasm)]}]);\n`;
  writeFileSync(join(dist, 'kernel.js'), code);
  rmSync(wasm);
}
