// What a PDF gives beside its codes' bytes: their places, its attachments, and word of what was not read.

import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { DRAWINGS, paintImage, pdfWith, place } from '../../../builders/drawings.ts';
import { Pdf, prose } from '../../../builders/pdf.ts';
import { pictureOf, symbolOf } from '../../../builders/symbols.ts';
import { mdvTicket } from '../../../builders/uic.ts';
import { Collector } from '../../../core/decode/collector.ts';
import { collectFromPdf } from '../../../core/decode/from-pdf.ts';
import { decodeFile, LIMITS } from '../../../core/index.ts';
import { ASSETS } from '../../../core/scan/assets.ts';
import { withScanner } from '../../../core/scan/client.ts';
import { rehearse } from '../../../core/scan/worker/pdf/bare-code.ts';

const grid = await symbolOf(mdvTicket());

test.each(['a 1-bit image', 'one pixel a module', 'rectangles', 'an image in a tiling pattern'] as const)(
  'a code drawn as %s has its place on the page',
  async (kind) => {
    const { codes } = await withScanner(async (scanner) => {
      await scanner.openPdf(new Uint8Array(pdfWith(grid, DRAWINGS[kind])));
      return scanner.scanPage(1);
    });
    const { x, y, width, height } = codes[0]!.box!;
    const errors = [x - 380, y - 60, width - 150, height - 150].map(Math.abs);
    expect(Math.max(...errors)).toBeLessThan(5);
  },
);

test('a small code with a caption, in an image beside a ticket, is found too', async () => {
  const canvas = pictureOf(await symbolOf('HELLO', 'QRCode'), { scale: 4, margin: 30 });
  const context = canvas.getContext('2d');
  context.resetTransform();
  context.fillStyle = '#000';
  context.fillRect(20, 5, 90, 4);
  const pdf = new Pdf();
  const image = `/Width ${canvas.width} /Height ${canvas.height} /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode`;
  const small = `q 80 0 0 80 50 600 cm ${paintImage(pdf, image, canvas.encodeSync('jpeg', 95))} Q`;
  expect(await decodeFile(pdf.page(place(pdf, grid) + small).bytes())).toMatchObject({
    tickets: [{ barcode: { symbology: 'Aztec' } }],
    otherBarcodes: [{ base64: btoa('HELLO') }],
  });
});

describe.each(['Aztec', 'PDF417', 'QRCode', 'DataMatrix'] as const)(
  'one image of several %s codes',
  (symbology) => {
    test.each([
      [2, 'stacked'],
      [3, 'stacked'],
      [2, 'side by side'],
      [3, 'side by side'],
    ])('is not taken for one bare code: %i %s', async (count, layout) => {
      const numbers = ['1', '2', '3'].slice(0, count);
      const grids = await Promise.all(
        numbers.map((number) => symbolOf(`TICKET-${number}`.repeat(9), symbology)),
      );
      const gap = (length: number) => Array<boolean>(length).fill(false);
      const joined =
        layout === 'stacked'
          ? grids.flatMap((one) => [...one, ...gap(16).map(() => gap(one[0]!.length))])
          : grids[0]!.map((_, y) => grids.flatMap((one) => [...one[y]!, ...gap(16)]));
      const pdf = new Pdf();
      const { otherBarcodes } = await decodeFile(pdf.page(place(pdf, joined, { x: 50, width: 200 })).bytes());
      expect(otherBarcodes).toHaveLength(count);
    });
  },
);

describe('attachments', () => {
  async function attachmentsOf(pdf: Pdf) {
    const collector = new Collector();
    const files = await collectFromPdf(new Uint8Array(pdf.page(prose()).bytes()), collector, {}, {});
    return {
      files: files.map(({ name, bytes }) => [name, String(Buffer.from(bytes))]),
      problems: collector.problems,
    };
  }

  test('come from the catalogue and from the pages', async () => {
    const pdf = new Pdf().attach('listed.txt', 'one').page('').attach('pinned.txt', 'two', 'page');
    expect(await attachmentsOf(pdf)).toMatchObject({
      files: [
        ['listed.txt', 'one'],
        ['pinned.txt', 'two'],
      ],
      problems: [],
    });
  });

  test('end at the limit of bytes, with a problem that names the file', async () => {
    const pdf = new Pdf().attach('a.txt', 'one').attach('b.txt', Buffer.alloc(LIMITS.inflatedZipBytes));
    expect(await attachmentsOf(pdf)).toMatchObject({
      files: [['a.txt', 'one']],
      problems: [{ code: 'limit-exceeded', message: expect.stringContaining('b.txt') }],
    });
  });
});

test.each([
  [4, 'Page 5 was not read'],
  [7, 'Pages 5 to 8 were not read'],
])('the pages after three refused ones are named (%i)', async (oversized, words) => {
  const pdf = new Pdf();
  pdf.page(place(pdf, grid));
  for (let page = 0; page < oversized; page++) pdf.page('', '/MediaBox [0 0 99999 100]');
  const { tickets, problems } = await decodeFile(pdf.bytes());
  expect([tickets.length, problems.length]).toEqual([1, 4]);
  expect(problems[3]).toMatchObject({ code: 'limit-exceeded', message: expect.stringContaining(words) });
});

describe.each(['a 1-bit image', 'rectangles'] as const)('a wiped code drawn as %s', (kind) => {
  test('is named with its page, beside the ticket that could be read', async () => {
    const other = await symbolOf(mdvTicket({ number: '2' }));
    // A third of it is turned into other modules, which is more than can be corrected.
    const wiped = other.map((row, y) => (y < other.length / 3 ? row.toReversed() : row));
    const pdf = new Pdf();
    pdf.page(prose() + place(pdf, grid)).page(prose() + place(pdf, wiped, { drawing: DRAWINGS[kind] }));
    expect(await decodeFile(pdf.bytes())).toMatchObject({
      tickets: [{ barcode: { page: 1 } }],
      problems: [{ code: 'unread-barcode', message: expect.stringMatching(/^Page 2: /) }],
    });
  });
});

test("the scanner's rehearsal reads its sample, and so runs all that a real code will", async () => {
  expect(await rehearse(ASSETS.reader)).toMatchObject({
    symbology: 'Aztec',
    bytes: Uint8Array.of(35, 85, 84, 200, 1, 255),
  });
});

test.each([
  ['QRCode', 'HELLO', 3],
  ['DataMatrix', 'HELLO', 3],
  ['DataMatrix', 'ORDER 1234567890 SEAT 12', 4],
  ['QRCode', 'https://example.org/ticket/1234567890', 5],
  ['Aztec', 'M1SAMPLE/ALEX         ETESTPN VIEMXPXX 0100 249Y013C0042 100'.toLowerCase(), 2],
  ['Aztec', 'M1SAMPLE/ALEX         ETESTPN VIEMXPXX 0100 249Y013C0042 100'.toLowerCase(), 6],
  ['PDF417', 'ORDER 1234567890 SEAT 12 COACH 3', 2],
] as const)(
  'a %s code of %j in a wide banner beside a ticket is found, at %i pixels a module',
  async (symbology, content, scale) => {
    const code = pictureOf(await symbolOf(content, symbology), { scale, margin: 10 });
    const banner = createCanvas(code.width + 2 * code.height, code.height);
    const context = banner.getContext('2d');
    context.fillStyle = '#fff';
    context.fillRect(0, 0, banner.width, banner.height);
    context.drawImage(code, 0, 0);
    const pdf = new Pdf();
    const image = `/Width ${banner.width} /Height ${banner.height} /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode`;
    const placed = `q 240 0 0 ${(240 * banner.height) / banner.width} 50 300 cm ${paintImage(pdf, image, banner.encodeSync('jpeg', 95))} Q`;
    const { otherBarcodes } = await decodeFile(pdf.page(place(pdf, grid) + placed).bytes());
    expect(otherBarcodes).toMatchObject([{ base64: btoa(content) }]);
  },
);

test('the first ticket is handed over before its page is done', async () => {
  const pdf = new Pdf();
  const file = pdf
    .page(
      place(pdf, grid) +
        place(pdf, await symbolOf('HELLO', 'QRCode'), { drawing: DRAWINGS.rectangles, x: 50, top: 500 }),
    )
    .bytes();
  await decodeFile(file);
  const calls: unknown[] = [];
  const { tickets } = await decodeFile(file, {
    onFirstTicket: ({ id }) => calls.push(id),
    onProgress: ({ page }) => calls.push(page),
  });
  expect(calls).toEqual([tickets[0]!.id, 1]);
});
