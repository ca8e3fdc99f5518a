import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { BuildSetup } from './bundles.ts';
import { builtBundle } from './commands.ts';

/** The types of `defcom-hub/testing` keep the place in the package where they were released. */
function publishTestingTypes(types: string): void {
  mkdirSync(join(types, 'testing'));
  for (const file of ['index.d.ts', 'run-command.d.ts', 'types.d.ts']) {
    const text = readFileSync(join(types, 'builtins/testing', file), 'utf8');
    writeFileSync(join(types, 'testing', file), text.replaceAll("'../../", "'../"));
  }
}

/** What `import 'defcom-hub'` and `'defcom-hub/testing'` give, with their types. */
export function buildLibrary({ root, dist }: BuildSetup): void {
  for (const part of ['api', 'testing'] as const) {
    const names = Object.keys(builtBundle(dist)[part]())
      .filter((name) => name !== 'default')
      .join(', ');
    const code = `import { bundle } from './boot.cjs';\n\nexport const { ${names} } = bundle().${part}();\n`;
    writeFileSync(join(dist, `${part}.js`), code);
  }
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const args = [join(typescript, 'bin/tsc'), '-p', join(root, 'build/tsconfig.types.json')];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
  publishTestingTypes(join(dist, 'types'));
}
