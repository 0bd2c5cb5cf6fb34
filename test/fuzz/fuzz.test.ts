import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMATS } from '../../core/formats/registry.ts';
import { decodeBarcode } from '../../core/index.ts';
import { failureOf, SEEDED } from '../support/decoding.ts';
import { fuzz } from './fuzz.ts';
import { BARCODE_SEEDS } from './seeds.ts';

test('mutated input gives a result or a TicketError', async () => {
  const { finds, accepted } = await fuzz(9183, 8000);
  expect(finds).toEqual([]);
  // Mutations that all died at the first check would prove nothing.
  expect(accepted).toBeGreaterThan(4000);
}, 180_000);

test('a DOSIPAS ticket whose phone key is too short for its curve is still read', async () => {
  const found =
    'gVVl0oBKIAA4CCRocJmWsEAAhuEjtaAQBUAAAqK5NLWwhSa6uboyuTawtzcAgYCAAgAAACAICChAASAQBDI5LjAyggGBLZgsmAmDA5VDJGcegQCDBBVDJGcegYCDgaAAAhJ3EDhOBCWylJCHrLaVIBaUzHGk/2GutQp1iVJS75UjT6HUN2xtNYwamLLmvcwvkpOBaA+lRBFlUnKxWOzc6X4jGCIBEApH614w6lM3JKDUJ5uUzADuxcFyzVpQgrWdfbni9TNRgRAogREyNVnWgPeux3iamYYOeNODvcWMsQSEXCL4K+OX9IJGiQ2IHgf/cjGCIBEBYzZTRa8sDlfvu40IpSsAc7icrhlKsu8HcHWM8ybCVdARAk/LsxBcm4USHWAu9UGO4wte3/L8ZJmTbdIF9jMMO5Mo';
  expect((await decodeBarcode(Buffer.from(found, 'base64'))).signature.status).toBe('unknown-key');
});

test('every format has a seed, and no other format claims it', async () => {
  expect(new Set(BARCODE_SEEDS.map(({ format }) => format))).toEqual(
    new Set(FORMATS.map(({ name }) => name)),
  );
  for (const seed of BARCODE_SEEDS) {
    const bytes = seed.wrap(Buffer.from(seed.content));
    expect(FORMATS.filter((format) => format.claims(bytes)).map(({ name }) => name)).toEqual([seed.format]);
    expect((await decodeBarcode(bytes)).format).toBe(seed.format);
  }
});

const noise = (minLength: number, maxLength: number) =>
  fc.noBias(fc.uint8Array({ minLength, maxLength, size: 'max' }));
const prose = fc.lorem({ maxCount: 40 });
test.each<[string, fc.Arbitrary<Uint8Array | string>]>([
  ['random bytes', noise(0, 600)],
  [
    "random bytes with SSB's version and length",
    fc
      .tuple(fc.integer({ min: 0x10, max: 0x3f }), noise(106, 113))
      .map(([first, rest]) => Uint8Array.of(first, ...rest)),
  ],
  ['a URL', fc.webUrl({ withQueryParameters: true })],
  ['prose', prose],
  [
    'prose after a weak prefix',
    fc.tuple(fc.constantFrom('06', 'M1', 'e', '\x04', 'i0CV', 'OTI'), prose).map((parts) => parts.join('')),
  ],
  ['hex and digits', fc.stringMatching(/^[0-9A-F]{100,600}$/, { size: 'max' })],
])('no format claims %s', (_, input) =>
  fc.assert(
    fc.asyncProperty(input, async (bytes) => {
      expect((await failureOf(bytes)).code).toBe('not-a-ticket');
    }),
    { ...SEEDED, numRuns: 3000 },
  ),
);
