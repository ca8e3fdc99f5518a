import { API_GLOBAL } from '../../catalog/typescript/hub-module.ts';
import { defaultConfig, snapshotConfig } from '../../config/load.ts';
import { checksum } from '../../system/digest.ts';
import type { Job } from './messages.ts';

const name = 'rehearsal';
const code = `require.namespace(require('node:fs')).readFileSync('/dev/null', 'utf8');
  const { defcom, z } = globalThis[Symbol.for('${API_GLOBAL}')];
  exports.default = defcom({ name: '${name}', summary: '', args: { text: z.string().default('') }, run() {} });
  //# sourceMappingURL=data:application/json;base64,e30=`;

/** Every runner's first job. It does nothing, by the whole way, so that the next meets warm code. */
export const REHEARSAL: Job = {
  target: {
    info: {
      name,
      summary: '',
      title: name,
      source: 'user',
      file: `/${name}`,
      fields: [{ key: 'text', name: 'text', kind: 'arg', type: 'string' }],
    },
    compiled: { path: name, format: 'cjs', code, checksum: checksum(code) },
  },
  request: { command: name, front: 'key', cwd: '/' },
  config: snapshotConfig(defaultConfig()),
  interactive: false,
};
