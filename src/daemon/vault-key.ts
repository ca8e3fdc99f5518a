import { z } from 'zod';
import { setGivenPassphrase } from '../base/passphrase.ts';
import type { WireKey } from '../vault/held-key.ts';
import type { Service } from './service.ts';

const MAX_SECONDS = 7 * 24 * 60 * 60;

const wireKey = z.object({ recipe: z.base64().max(256), bytes: z.base64().max(256) });

/** Holds the vault's key, in memory only, for `vault.unlock_seconds` after it was unlocked. */
export const vaultKey: Service = (daemon) => {
  let held: { key: WireKey; since: number; timer: NodeJS.Timeout } | undefined;
  const limitMs = (): number =>
    Math.min(daemon.config().values.vault.unlock_seconds, MAX_SECONDS) * 1000;
  const drop = (): void => {
    clearTimeout(held?.timer);
    held = undefined;
  };

  daemon.handle('vault.hold', wireKey, (key) => {
    drop();
    held = { key, since: Date.now(), timer: setTimeout(drop, limitMs()) };
  });
  daemon.handle('vault.key', z.unknown(), () => {
    // Timers stand still while the machine sleeps, and the limit may have been shortened.
    if (held && Date.now() - held.since >= limitMs()) drop();
    return held?.key;
  });
  daemon.handle('vault.lock', z.unknown(), () => {
    drop();
    setGivenPassphrase(undefined);
  });
  return drop;
};
