import { clipboardHistory } from './clipboard-history.ts';
import type { Service } from './service.ts';
import { triggers } from './triggers.ts';
import { vaultKey } from './vault-key.ts';

/** Each is cheap until it has work, and loads what that work needs only then. */
export const SERVICES: readonly Service[] = [vaultKey, clipboardHistory, triggers];
