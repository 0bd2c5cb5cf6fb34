// Loads either half of pdf.js, as it was released, into a thread of ours.

import { nodeProcess } from './node.ts';
import { once } from './once.ts';

/** A thread has only one half. */
export const importPdfjs = once(async (url: string): Promise<unknown> => {
  addMissingBuiltIns();
  // pdf.js looks at Response as it loads, at which Node would load its whole HTTP client. These threads fetch nothing.
  if (nodeProcess && Reflect.deleteProperty(globalThis, 'Response'))
    provide(globalThis, 'Response', function Response(): void {});
  const push = Object.getOwnPropertyDescriptor(Array.prototype, 'push') ?? {};
  const half: unknown = await import(/* @vite-ignore */ url);
  // On Node 20 its polyfills put in a far slower push, for the sake of an error on arrays of fixed length.
  Object.defineProperty(Array.prototype, 'push', push);
  return half;
});

/** What pdf.js needs and Node 20 lacks. Without the second, it silently cuts a page's operator list short. */
function addMissingBuiltIns(): void {
  provide(Promise, 'withResolvers', () => {
    const resolvers = {};
    const promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
    return { promise, ...resolvers };
  });
  provide(
    ArrayBuffer.prototype,
    'transferToFixedLength',
    function (this: ArrayBuffer, length = this.byteLength) {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  );
}

function provide(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
