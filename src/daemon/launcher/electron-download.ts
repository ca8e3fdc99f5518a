/** Runs Electron's own installer, which fetches the official binary and checks it. */
import { execFile } from 'node:child_process';

const DOWNLOAD_MS = 10 * 60_000;
const PROXY = /^https?_proxy$/i;

/**
 * The installer prints only "fetch failed", so this is loaded before it, to print the cause. When a
 * server hangs up at once, Node 20's `fetch` may never settle, and the installer would exit with 0.
 */
const SHOW_CAUSE = `data:text/javascript,${encodeURIComponent(`const { fetch } = globalThis;
const dropped = () => new Promise((_, reject) => process.once('beforeExit', () => reject(new Error('it hung up'))));
globalThis.fetch = (url, options) => Promise.race([fetch(url, options), dropped()]).catch((error) => {
  while (error.cause instanceof Error) error = error.cause;
  throw new Error('no connection to ' + new URL(url).host + ': ' + (error.message || error.code));
});`)}`;

const MIRROR = 'set ELECTRON_MIRROR to a mirror that has this version';

/** What the installer may say, and what mends it. The first that matches counts. */
const FIXES: [RegExp, string][] = [
  [/ERR_REQUIRE_ESM/, 'use Node 20.19 or a later 20, or Node 22.12 or newer'],
  [/EACCES|EPERM|EROFS/, "run the installer as the owner of hub's folder"],
  [/ENOSPC/, 'free some space on the disk'],
  [/certificate/i, "set NODE_EXTRA_CA_CERTS to your network's certificate"],
  [/checksum/i, 'the download is damaged or was altered; try again, or another ELECTRON_MIRROR'],
  [/Response code/, MIRROR],
];

function explain(stderr: string, hasProxy: boolean): string {
  const said = /^\w*Error\b.*?: (.+)/m.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0];
  const network = hasProxy ? 'check HTTPS_PROXY' : 'behind a proxy, set HTTPS_PROXY';
  const fix = FIXES.find(([sign]) => sign.test(stderr))?.[1] ?? `${network}, or ${MIRROR}`;
  return `Electron could not be downloaded: ${said || 'it did not finish'}; ${fix}`;
}

/** Gives the cause and the fix if it fails. */
export function downloadElectron(
  installer: string,
  given = process.env,
): Promise<string | undefined> {
  const hasProxy = Object.entries(given).some(([name, value]) => PROXY.test(name) && value);
  // Without this the installer passes over the usual proxy variables.
  const env = hasProxy ? { ...given, ELECTRON_GET_USE_PROXY: 'true' } : given;
  const args = ['--import', SHOW_CAUSE, installer];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { env, timeout: DOWNLOAD_MS }, (error, _stdout, stderr) =>
      resolve(error ? explain(stderr, hasProxy) : undefined),
    );
  });
}
