import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { writeAtomic } from '../src/system/files/atomic-write.ts';
import type { BuildSetup } from './bundles.ts';

const KERNEL = 'src/picker/ranker/kernel';

/** No collector and no imports: a call frees what the one before it took. */
const OPTIONS = ['-O3', '--noAssert', '--runtime', 'stub', '--use', 'abort='];

/** The source of a function that gives one build. Only the one that is called is ever parsed whole. */
async function compile({ root, dist }: BuildSetup, name: string, simd: string): Promise<string> {
  const compiler = createRequire(import.meta.url).resolve('assemblyscript/bin/asc.js');
  const wasm = join(dist, `${name}.wasm`);
  const args = [compiler, `${KERNEL}/index.ts`, '-o', wasm, simd, 'simd', ...OPTIONS];
  await promisify(execFile)(process.execPath, args, { cwd: root });
  const text = await readFile(wasm, 'base64');
  await rm(wasm);
  // A list of numbers takes a millisecond or two to parse. The window has no Buffer.
  return `export function ${name}() {
  const text = '${text}';
  return globalThis.Buffer?.from(text, 'base64') ?? Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
}\n`;
}

/** Names the compiler's inputs. Compiling takes longer than all the rest of the build. */
async function inputsId({ root }: BuildSetup): Promise<string> {
  const sources = (await readdir(join(root, KERNEL))).sort().map((name) => join(KERNEL, name));
  const hash = createHash('sha256');
  const shared = ['points', 'format', 'limits'].map((name) => join(KERNEL, `../${name}.ts`));
  const tools = ['build/kernel.ts', 'node_modules/assemblyscript/package.json'];
  for (const file of [...tools, ...shared, ...sources]) {
    hash.update(await readFile(join(root, file)));
  }
  return hash.digest('hex');
}

/** Compiles the search kernel to the module that `#kernel` names, which the bundles take in. */
export async function buildKernel(setup: BuildSetup): Promise<void> {
  const kept = join(setup.root, 'node_modules/.cache', `hub-kernel-${await inputsId(setup)}.js`);
  await mkdir(setup.dist, { recursive: true });
  if (!existsSync(kept)) {
    const builds = [compile(setup, 'vector', '--enable'), compile(setup, 'scalar', '--disable')];
    writeAtomic(kept, (await Promise.all(builds)).join(''));
  }
  await copyFile(kept, join(setup.dist, 'kernel.js'));
}
