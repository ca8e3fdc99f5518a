/** Braces around anything else are ordinary text, so code needs no escapes. */
const PLACEHOLDER = /(\{?)\{(date|time|clipboard|prompt)(?::([^{}\n]*))?\}(\}?)/g;

export interface Sources {
  now: Date;
  clipboard(): Promise<string>;
  ask(question: string, initial?: string): Promise<string>;
}

/** The common codes of strftime. Others stay as they are. */
function formatDate(date: Date, format: string): string {
  const two = (number: number): string => String(number).padStart(2, '0');
  const name = (options: Intl.DateTimeFormatOptions): string =>
    date.toLocaleDateString(undefined, options);
  const codes: Record<string, () => string> = {
    Y: () => String(date.getFullYear()),
    y: () => two(date.getFullYear() % 100),
    m: () => two(date.getMonth() + 1),
    d: () => two(date.getDate()),
    e: () => String(date.getDate()),
    H: () => two(date.getHours()),
    I: () => two(date.getHours() % 12 || 12),
    p: () => (date.getHours() < 12 ? 'AM' : 'PM'),
    M: () => two(date.getMinutes()),
    S: () => two(date.getSeconds()),
    A: () => name({ weekday: 'long' }),
    a: () => name({ weekday: 'short' }),
    B: () => name({ month: 'long' }),
    b: () => name({ month: 'short' }),
    F: () => formatDate(date, '%Y-%m-%d'),
    T: () => formatDate(date, '%H:%M:%S'),
    '%': () => '%',
  };
  return format.replace(/%(.)/g, (whole, code: string) => codes[code]?.() ?? whole);
}

/** Fills in a snippet. What is filled in is never expanded again. */
export async function expand(template: string, sources: Sources): Promise<string> {
  const answers = new Map<string, string>();
  const fill = async (kind?: string, detail?: string): Promise<string> => {
    if (kind === 'date') return formatDate(sources.now, detail || '%F');
    if (kind === 'time') return formatDate(sources.now, detail || '%H:%M');
    if (kind === 'clipboard') return sources.clipboard();
    const [question = '', initial] = (detail || 'Text').split(/=(.*)/);
    const answer = answers.get(question) ?? (await sources.ask(question, initial));
    answers.set(question, answer);
    return answer;
  };

  let text = '';
  let copied = 0;
  for (const match of template.matchAll(PLACEHOLDER)) {
    const [whole, open, kind, detail, close] = match;
    text += template.slice(copied, match.index);
    text += open && close ? whole.slice(1, -1) : open + (await fill(kind, detail)) + close;
    copied = match.index + whole.length;
  }
  return text + template.slice(copied);
}
