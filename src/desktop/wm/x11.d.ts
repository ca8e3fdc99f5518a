/** The part of the untyped `x11` package that hub uses. */
declare module 'x11' {
  /** Returning true marks an error as handled. */
  export type Callback<Reply> = (error: Error | null | undefined, reply: Reply) => true;
  export interface Property {
    type: number;
    data: Buffer;
  }

  export interface Client extends NodeJS.EventEmitter {
    atoms: Record<string, number>;
    stream?: import('node:net').Socket;
    screenNum: number | string;
    sync(): Promise<void>;
    InternAtom(onlyIfExists: boolean, name: string, done: Callback<number>): void;
    GetProperty(
      remove: 0,
      window: number,
      name: number,
      anyType: 0,
      offset: number,
      words: number,
      done: Callback<Property>,
    ): void;
    ChangeProperty(
      replace: 0,
      window: number,
      name: number,
      type: number,
      bits: 8,
      data: Buffer,
    ): void;
    ChangeWindowAttributes(window: number, values: { eventMask: number }): void;
    GetSelectionOwner(selection: number, done: Callback<number>): void;
    GetGeometry(window: number, done: Callback<{ width: number; height: number }>): void;
    TranslateCoordinates(
      from: number,
      to: number,
      x: number,
      y: number,
      done: Callback<{ destX: number; destY: number }>,
    ): void;
    SendClientMessage(to: number, about: number, type: number, bits: 32, data: number[]): void;
  }

  const x11: {
    eventMask: { PropertyChange: number };
    createClient(
      options: { display: string; disableBigRequests: boolean; shm: boolean },
      connected: (error: Error | undefined, display: { screen: { root: number }[] }) => void,
    ): Client;
  };
  export default x11;
}
