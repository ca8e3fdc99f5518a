/** The part of the untyped `x11` package that hub uses. */
declare module 'x11' {
  /** Returning true marks an error as handled. */
  export type Callback<Reply> = (error: Error | null | undefined, reply: Reply) => unknown;
  export interface Property {
    type: number;
    data: Buffer;
  }

  export interface SelectionEvent {
    name: string;
    time: number;
    requestor: number;
    selection: number;
    target: number;
    property: number;
  }

  interface Fixes {
    SelectSelectionInput(window: number, selection: number, mask: number): void;
    SelectionEventMask: { SetSelectionOwner: number };
  }

  export interface Client extends NodeJS.EventEmitter {
    atoms: Record<string, number>;
    stream?: import('node:net').Socket;
    screenNum: number | string;
    sync(): Promise<void>;
    terminate(): void;
    require(extension: 'fixes', done: Callback<Fixes>): void;
    AllocID(): number;
    CreateWindow(id: number, parent: number, x: 0, y: 0, width: 1, height: 1): void;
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
      bits: 8 | 32,
      data: Buffer | number[],
    ): void;
    ChangeWindowAttributes(window: number, values: { eventMask: number }): void;
    SetSelectionOwner(owner: number, selection: number): void;
    GetSelectionOwner(selection: number, done: Callback<number>): void;
    GetGeometry(window: number, done: Callback<{ width: number; height: number }>): void;
    TranslateCoordinates(
      from: number,
      to: number,
      x: number,
      y: number,
      done: Callback<{ destX: number; destY: number }>,
    ): void;
    SendEvent(to: number, propagate: 0, mask: 0, event: SelectionEvent): void;
    SendClientMessage(to: number, about: number, type: number, bits: 32, data: number[]): void;
  }

  interface Screen {
    root: number;
  }

  const x11: {
    eventMask: { PropertyChange: number };
    createClient(
      options: { display?: string | undefined; disableBigRequests?: boolean; shm: boolean },
      connected: Callback<{ client: Client; screen: [Screen, ...Screen[]] }>,
    ): Client;
  };
  export default x11;
}
