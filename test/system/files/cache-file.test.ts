import * as fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCacheFile, writeCacheFile } from '../../../src/system/files/cache-file.ts';
import { testHome } from '../../support/home.ts';

test('any content is read back, and refused once it is cut, blanked or flipped at any stride', () => {
  const file = testHome().path('cache');
  const content = fc.uint8Array({ minLength: 64, maxLength: 300 });
  fc.assert(
    fc.property(content, fc.integer({ min: 1, max: 30 }), fc.nat(), (bytes, stride, start) => {
      writeCacheFile(file, bytes);
      expect(readCacheFile(file)).toEqual(Buffer.from(bytes));
      const whole = fs.readFileSync(file);
      for (const damaged of [
        whole.subarray(0, start % whole.length),
        Buffer.alloc(whole.length),
        whole.map((byte, at) => (at % stride === start % stride ? byte ^ 1 : byte)),
      ]) {
        fs.writeFileSync(file, damaged);
        expect(readCacheFile(file)).toBeUndefined();
      }
    }),
    { seed: 1 },
  );
});
