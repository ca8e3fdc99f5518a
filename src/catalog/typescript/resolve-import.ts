import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';
import { codeOf } from '../../system/errors.ts';
import { installation } from '../../system/installation.ts';
import { API_NAMES } from './hub-module.ts';

/**
 * `import.meta.resolve` in the user's file at `parent`. Node's own cannot be told whose it is, and
 * knows neither `'hub'` nor the packages of `hub deps add`.
 */
export function resolveImport(specifier: string, parent: string, libraries: string): string {
  const api = pathToFileURL(join(installation.dist, 'api.js')).href;
  if (API_NAMES.includes(specifier)) return api;
  try {
    return resolve(specifier, parent);
  } catch (error) {
    if (codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    try {
      return resolve(specifier, pathToFileURL(libraries).href);
    } catch {
      if (/^zod(\/v4)?$/.test(specifier)) return resolve(specifier, api);
      throw error;
    }
  }
}
