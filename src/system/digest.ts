/** A short checksum, for the names of files, which must stay as they are. FNV-1a twice over; node:crypto is slow to load. */
export function digest(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ low, 0x01000193) ^ (high >>> 15);
  }
  return [low, high].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

/** For content that is checked before each use. It takes four bytes a step, and so far less time. */
export function checksum(text: string): number {
  const length = Buffer.byteLength(text);
  const words = new Int32Array(Math.ceil(length / 4));
  Buffer.from(words.buffer).write(text);
  let sum = length;
  for (let at = 0; at < words.length; at++) {
    sum = Math.imul(sum ^ (words[at] as number), 0x85ebca6b);
    sum ^= sum >>> 15;
  }
  return sum;
}
