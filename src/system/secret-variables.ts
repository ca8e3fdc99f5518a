import { existsSync } from 'node:fs';
import { createMasker } from './masker.ts';

/** Anywhere in the name, as in `PGPASSWORD` and `GITHUB_TOKEN_WORK`, but not `TOKENIZER`. */
const CLEAR_WORD = /(TOKEN|SECRET|PASS(WORD|WD|PHRASE)|CREDENTIAL|API_?KEY)S?(_|\d*$)/i;
/** These also end harmless names, such as `SORT_KEY`, so a short value is let through. */
const LAST_WORD = /_(KEYS?|PASS|PWD|PAT|AUTH|COOKIE|DSN|WEBHOOK(_URL)?)(_?\d+)?$/i;
const SETTING = /^(true|false|none|null|auto)$/i;
const URL_PASSWORD = /^\w[\w+.-]*:\/\/[^/:@]*:([^/@]{4,})@/;

function secretOf(name: string, value: string): string | undefined {
  const shortest = CLEAR_WORD.test(name) ? 4 : LAST_WORD.test(name) ? 8 : undefined;
  if (shortest === undefined)
    return value.includes('@') ? URL_PASSWORD.exec(value)?.[1] : undefined;
  // As in `SSH_KEY` and `PASSWORD_STORE_DIR`, a path tells where a secret is and is none itself.
  const isPath = value.startsWith('/') && existsSync(value);
  return value.length < shortest || SETTING.test(value) || isPath ? undefined : value;
}

/** The values of the variables whose names mark a secret, and the passwords in URLs. */
export function secretsIn(env: Readonly<Record<string, unknown>>): string[] {
  return Object.entries(env).flatMap(([name, value]) => secretOf(name, String(value ?? '')) ?? []);
}

/** Those of this process's variables, and of `more`, such as a `.env` file's. */
export function knownSecrets(more: Readonly<Record<string, unknown>> = {}): string[] {
  return [...secretsIn(process.env), ...secretsIn(more)];
}

/** For text that is kept whole or not at all. */
export function holdsSecret(text: string, more: Readonly<Record<string, unknown>> = {}): boolean {
  return withoutSecrets(text, more) !== text;
}

/** For a message that arises outside a run, whose scope would mask it. */
export function withoutSecrets(text: string, more: Readonly<Record<string, unknown>> = {}): string {
  return createMasker(knownSecrets(more)).mask(text);
}
