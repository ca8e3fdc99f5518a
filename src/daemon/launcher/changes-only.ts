/** Passes a message on unless it is the same as the last one of its type. */
export function changesOnly<Message extends { type: string }>(send: (message: Message) => void) {
  const lastSent = new Map<string, string>();
  return {
    /** The receiver is new, so it has seen nothing yet. */
    forget: (): void => lastSent.clear(),
    send(message: Message): void {
      const json = JSON.stringify(message);
      if (lastSent.get(message.type) !== json) send(message);
      lastSent.set(message.type, json);
    },
  };
}
