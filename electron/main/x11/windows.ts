import type { XConnection } from './connection.ts';

const ANY_TYPE = 0;
const VIEWABLE = 2;

export async function isViewable(x: XConnection, window: number): Promise<boolean> {
  return (await x.ask<{ mapState: number }>('GetWindowAttributes', window))?.mapState === VIEWABLE;
}

/** The first window or atom in a property; 0 where there is none. */
export async function wordProperty(
  x: XConnection,
  window: number,
  name: number | undefined,
): Promise<number> {
  const reply = await x.ask<{ data: Buffer }>('GetProperty', 0, window, name, ANY_TYPE, 0, 1);
  return reply?.data.length === 4 ? reply.data.readUInt32LE() : 0;
}
