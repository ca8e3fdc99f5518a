import { createHash } from 'node:crypto';

/** Names a text without holding it. A pipe or a selection often adds a newline, so it is trimmed. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text.trim()).digest('base64');
}
