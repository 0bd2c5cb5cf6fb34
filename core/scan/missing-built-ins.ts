// What pdf.js uses and Node lacks, as far as it uses it. It is added only in our own threads.

export function addMissingBuiltIns(): void {
  addForLegacyBuild();
  addForModernBuild();
}

/** Node 20 lacks these. Without the second, pdf.js silently cuts a page's operator list short. */
function addForLegacyBuild(): void {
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

/** Node 24 lacks only these. */
function addForModernBuild(): void {
  if (typeof Buffer !== 'function') return;
  for (const { prototype } of [Map, WeakMap]) {
    provide(prototype, 'getOrInsertComputed', getOrInsertComputed);
    provide(prototype, 'getOrInsert', function (this: Map<unknown, unknown>, key: unknown, value: unknown) {
      return getOrInsertComputed.call(this, key, () => value);
    });
  }
  // It adds up lengths and widths, for which a plain sum is exact enough.
  provide(Math, 'sumPrecise', (numbers: Iterable<number>) => [...numbers].reduce((a, b) => a + b, 0));
  provide(Uint8Array, 'fromBase64', (text: string) => new Uint8Array(Buffer.from(text, 'base64')));
  provide(Uint8Array.prototype, 'toBase64', function (this: Uint8Array) {
    return Buffer.from(this).toString('base64');
  });
  provide(Uint8Array.prototype, 'toHex', function (this: Uint8Array) {
    return Buffer.from(this).toString('hex');
  });
}

function getOrInsertComputed(
  this: Map<unknown, unknown>,
  key: unknown,
  compute: (key: unknown) => unknown,
): unknown {
  if (!this.has(key)) this.set(key, compute(key));
  return this.get(key);
}

export function provide(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
