import { HubError } from '../../system/errors.ts';
import type { Session } from '../session.ts';
import { type Fields, fieldsOf, isObject, textOf } from '../values.ts';
import { unsupported } from './unsupported.ts';

export type ClipboardApi = ReturnType<typeof clipboardApi>;

/** hub's clipboard holds text, so a file is copied as its path. */
function asText(content: unknown): string {
  const { text, html, file } = fieldsOf(content);
  return isObject(content) ? String(text ?? html ?? file ?? '') : (textOf(content) ?? '');
}

export function clipboardApi(session: Session) {
  const { ctx } = session.host;
  const read = async (options?: Fields): Promise<string> => {
    if (options?.offset) throw unsupported('Clipboard.read with an offset', 'earlier clips');
    return ctx.clipboard.read();
  };
  const copy = (content: unknown, options?: Fields): Promise<void> => {
    const secret = Boolean(options?.concealed || options?.transient);
    return session.seeThrough(ctx.clipboard.write(asText(content), { secret }));
  };
  return {
    Clipboard: {
      copy,
      async paste(content: unknown) {
        session.leave();
        await session.seeThrough(ctx.clipboard.paste(asText(content)));
      },
      clear: () => copy(''),
      read: async (options?: Fields) => ({ text: await read(options) }),
      readText: async (options?: Fields) => (await read(options)) || undefined,
    },
    async getSelectedText() {
      const text = await ctx.clipboard.selection();
      if (text) return text;
      throw new HubError('failed', 'no text is selected');
    },
  };
}
