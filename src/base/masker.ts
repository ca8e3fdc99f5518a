const MASK = '***';

/** Replaces secrets in text. */
export interface Masker {
  add(secret: string): void;
  mask(text: string): string;
  /** For a stream: masks `text`, and splits off an ending that could begin a secret. */
  maskSettled(text: string): [settled: string, pending: string];
}

/** The ways a secret is rewritten on its way into JSON, a URL, a quoted command or a header. */
function spellings(secret: string): string[] {
  const escaped = JSON.stringify(secret).slice(1, -1);
  const bytes = Buffer.from(secret);
  const encoded = [encodeURIComponent(bytes.toString()), bytes.toString('base64')];
  // Short lines of a longer secret, such as a lone brace, would mask ordinary text.
  const lines = secret.split(/\r?\n/).filter((line) => line.trim().length >= 8);
  const quoted = [secret, escaped].map((text) => text.replaceAll("'", "'\\''"));
  return [secret, secret.trim(), escaped, ...quoted, ...encoded, ...lines];
}

export function createMasker(): Masker {
  let secrets: string[] = [];
  const mask = (text: string): string =>
    secrets.reduce((masked, secret) => masked.replaceAll(secret, MASK), text);

  /** Where the first secret starts that the end of `text` might be cutting short. */
  const unfinishedAt = (text: string): number => {
    for (let at = Math.max(0, text.length - (secrets[0]?.length ?? 0)); at < text.length; at++) {
      const ending = text.slice(at);
      if (secrets.some((secret) => secret !== ending && secret.startsWith(ending))) return at;
    }
    return text.length;
  };

  return {
    mask,
    add(secret) {
      if (!secret.trim()) return;
      const all = new Set([...secrets, ...spellings(secret)]);
      // Longest first, so that a secret inside another leaves none of the outer one showing.
      secrets = [...all].sort((a, b) => b.length - a.length);
    },
    maskSettled(text) {
      let cut = unfinishedAt(text);
      // Never cut through a whole secret.
      for (const secret of secrets) {
        const start = cut > 0 ? text.lastIndexOf(secret, cut - 1) : -1;
        if (start >= 0 && start + secret.length > cut) cut = start;
      }
      return [mask(text.slice(0, cut)), text.slice(cut)];
    },
  };
}
