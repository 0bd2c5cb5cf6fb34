import type { OperatorList } from './survey.ts';

type Message = { chunk?: Partial<OperatorList> };
type Listener = (event: { data: Message }) => void;

/** Carries messages between pdf.js's halves. Its own port clones each operator, which is a third of a vector code's time. */
export class SameThreadPort {
  readonly #listeners = new Set<Listener>();

  addEventListener(_type: string, listener: Listener, options?: { signal?: AbortSignal }): void {
    this.#listeners.add(listener);
    options?.signal?.addEventListener('abort', () => this.#listeners.delete(listener));
  }

  postMessage(message: Message, transfer?: Transferable[]): void {
    const { fnArray, argsArray } = message.chunk ?? {};
    // The sender empties these two lists and fills them anew, but leaves what was in them alone.
    const data =
      fnArray && argsArray
        ? { ...message, chunk: { ...message.chunk, fnArray: [...fnArray], argsArray: [...argsArray] } }
        : structuredClone(message, { transfer: transfer ?? [] });
    queueMicrotask(() => {
      for (const listener of this.#listeners) listener({ data });
    });
  }
}
