import { z } from 'zod';
import { type BuiltinContext, defineBuiltin } from '../../run/builtin.ts';
import { HubError } from '../../system/errors.ts';
import { type Clip, deleteClips, isText, listClips, setPaused, setPinned } from './clips.ts';
import { fileOf } from './pictures.ts';
import { matchingClips, rowOf } from './rows.ts';
import { type HistoryStatus, historyStatus } from './status.ts';

const IDS = { ids: z.array(z.int()).min(1).describe("Ids from 'hub clipboard list'") };

const common = { group: 'Clipboard', icon: '📋' };

function statusOf(ctx: BuiltinContext): Promise<HistoryStatus> {
  const { paths, config } = ctx.hub;
  return historyStatus(paths, config.values.clipboard.history);
}

async function describeStatus(ctx: BuiltinContext): Promise<string> {
  const { state, reason = '' } = await statusOf(ctx);
  return `Clipboard history is ${state}. ${reason}`.trimEnd();
}

function clipWithId(clips: Clip[], id: number): Clip {
  const clip = clips.find((candidate) => candidate.id === id);
  if (clip) return clip;
  throw new HubError('failed', `clipboard history has no entry ${id}`, {
    hint: "'hub clipboard list' shows the ids.",
  });
}

function clipsWithIds(ctx: BuiltinContext, ids: number[]): Clip[] {
  const clips = listClips(ctx.hub.paths);
  return ids.map((id) => clipWithId(clips, id));
}

function pictureTable(ctx: BuiltinContext, clips: Clip[]): object[] {
  return clips.flatMap((clip) => {
    if (isText(clip)) return [];
    const { id, copiedAt, width, height, bytes } = clip;
    const file = fileOf(ctx.hub.paths, clip);
    return { id, copiedAt: new Date(copiedAt).toISOString(), width, height, bytes, file };
  });
}

/** Scripts count on every row having a text, so pictures are listed apart. */
function textTable(ctx: BuiltinContext, clips: Clip[], words: string[] = []): object[] {
  const { request } = ctx.hub;
  return matchingClips(clips.filter(isText), words).map((clip) => ({
    id: clip.id,
    copiedAt: new Date(clip.copiedAt).toISOString(),
    text: request.json ? clip.text : rowOf(clip).title,
  }));
}

export const history = defineBuiltin({
  ...common,
  name: 'clipboard history',
  title: 'Clipboard history',
  summary: 'Search what you copied, and paste it again',
  keywords: ['paste', 'clips'],
  async run(_input, ctx) {
    const { paths, request, interactive } = ctx.hub;
    if (request.json || !interactive) return textTable(ctx, listClips(paths));
    const { state, reason } = await statusOf(ctx);
    if (listClips(paths).length === 0) {
      const message = `clipboard history is ${state === 'recording' ? 'empty' : state}`;
      throw new HubError('failed', message, { hint: reason ?? 'Copy some text first.' });
    }
    const { chooseClip } = await import('./choose.ts');
    return chooseClip(
      ctx,
      state === 'recording' ? 'Clipboard history' : `Clipboard history (${state})`,
    );
  },
});

export const list = defineBuiltin({
  ...common,
  name: 'clipboard list',
  summary: 'List what you copied, newest first',
  aliases: ['clipboard search', 'clipboard ls'],
  hidden: true,
  args: { words: z.array(z.string()).default([]).describe('Only entries that hold all of these') },
  flags: {
    limit: z.int().positive().default(50).describe('How many entries to list').meta({ short: 'n' }),
    pinned: z.boolean().default(false).describe('Only pinned entries'),
    pictures: z.boolean().default(false).describe('Pictures instead of texts'),
  },
  run({ words, limit, pinned, pictures }, ctx) {
    if (pictures && words.length > 0)
      throw new HubError('usage', 'pictures have no words to search');
    const clips = listClips(ctx.hub.paths).filter((clip) => clip.pinned || !pinned);
    return (pictures ? pictureTable(ctx, clips) : textTable(ctx, clips, words)).slice(0, limit);
  },
});

export const get = defineBuiltin({
  ...common,
  name: 'clipboard get',
  summary: 'Print an entry of the clipboard history, or the path of a picture',
  hidden: true,
  args: { id: z.int().describe("An id from 'hub clipboard list'") },
  run({ id }, ctx) {
    const { paths } = ctx.hub;
    const clip = clipWithId(listClips(paths), id);
    return isText(clip) ? clip.text : fileOf(paths, clip);
  },
});

export const remove = defineBuiltin({
  ...common,
  name: 'clipboard delete',
  summary: 'Delete entries of the clipboard history',
  aliases: ['clipboard rm'],
  hidden: true,
  args: IDS,
  run: ({ ids }, ctx) => deleteClips(ctx.hub.paths, clipsWithIds(ctx, ids)),
});

export const pin = defineBuiltin({
  ...common,
  name: 'clipboard pin',
  summary: 'Keep entries of the clipboard history, however old they get',
  hidden: true,
  args: IDS,
  run: ({ ids }, ctx) => setPinned(ctx.hub.paths, clipsWithIds(ctx, ids), true),
});

export const unpin = defineBuiltin({
  ...common,
  name: 'clipboard unpin',
  summary: 'Unpin entries of the clipboard history',
  hidden: true,
  args: IDS,
  run: ({ ids }, ctx) => setPinned(ctx.hub.paths, clipsWithIds(ctx, ids), false),
});

export const clear = defineBuiltin({
  ...common,
  name: 'clipboard clear',
  title: 'Clear clipboard history',
  summary: 'Delete the whole clipboard history',
  confirm: 'Delete the whole clipboard history?',
  run: (_input, { hub }) => deleteClips(hub.paths, listClips(hub.paths)),
});

export const pause = defineBuiltin({
  ...common,
  name: 'clipboard pause',
  title: 'Pause clipboard history',
  summary: 'Pause the clipboard history',
  run(_input, ctx) {
    setPaused(ctx.hub.paths, true);
    return describeStatus(ctx);
  },
});

export const resume = defineBuiltin({
  ...common,
  name: 'clipboard resume',
  title: 'Resume clipboard history',
  summary: 'Resume the clipboard history',
  run(_input, ctx) {
    setPaused(ctx.hub.paths, false);
    return describeStatus(ctx);
  },
});

export const status = defineBuiltin({
  ...common,
  name: 'clipboard status',
  summary: 'Say whether the clipboard is being recorded, and if not, why',
  hidden: true,
  run: (_input, ctx) => (ctx.hub.request.json ? statusOf(ctx) : describeStatus(ctx)),
});
