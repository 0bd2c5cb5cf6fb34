// Loads either half of pdf.js, as it was released, into a thread of ours.

import { addMissingBuiltIns, provide } from './missing-built-ins.ts';
import { nodeProcess, requireInNode } from './node.ts';
import { once } from './once.ts';

/** A thread has only one half. */
export const importPdfjs = once(async (url: string): Promise<unknown> => {
  addMissingBuiltIns();
  if (nodeProcess) prepareNode();
  const push = Object.getOwnPropertyDescriptor(Array.prototype, 'push') ?? {};
  const half: unknown = await import(/* @vite-ignore */ url);
  // On Node 20 its polyfills put in a far slower push, for the sake of an error on arrays of fixed length.
  Object.defineProperty(Array.prototype, 'push', push);
  return half;
});

function prepareNode(): void {
  // pdf.js looks at Response as it loads, at which Node would load its whole HTTP client. These threads fetch nothing.
  if (Reflect.deleteProperty(globalThis, 'Response'))
    provide(globalThis, 'Response', function Response(): void {});
  // Only a rendering and a font of bitmaps need these, so the canvas package need not load for other files.
  for (const name of ['DOMMatrix', 'Path2D'])
    Object.defineProperty(globalThis, name, {
      configurable: true,
      get() {
        const value: unknown = Reflect.get(requireInNode('@napi-rs/canvas') as object, name);
        Object.defineProperty(globalThis, name, { value });
        return value;
      },
    });
  // The modern build advises Node to take the legacy one, and would do so on the user's terminal.
  console.warn = (): void => undefined;
}
