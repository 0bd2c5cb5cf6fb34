import { expect, test, vi } from 'vitest';
import { pictureOf, symbolOf } from '../../../builders/symbols.ts';
import { ASSETS } from '../../../core/scan/assets.ts';
import { rehearse } from '../../../core/scan/worker/pdf/bare-code.ts';
import { parseWithEarlyCode } from '../../../core/scan/worker/pdf/early-code.ts';
import { ParserLink } from '../../../core/scan/worker/pdf/parser-link.ts';

const RGBA = 3;
await rehearse(ASSETS.reader);

async function imageOf(text: string, margin = 0) {
  const canvas = pictureOf(await symbolOf(text, 'QRCode'), { margin });
  const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return { data, width, height, kind: RGBA };
}

/** The texts of the codes that are handed over while a parser sends these images and has not finished. */
async function codesWhileParsing(images: unknown[]): Promise<string[]> {
  const { port1, port2 } = new MessageChannel();
  const parser = new ParserLink(port1);
  const parsed = Promise.withResolvers();
  const page = { objs: new Map(), getOperatorList: () => parsed.promise };
  const codes: string[] = [];
  const parsing = parseWithEarlyCode(page as never, { parser, readerUrl: ASSETS.reader }, ({ bytes }) =>
    codes.push(String(Buffer.from(bytes))),
  );
  const onMessage = vi.fn();
  parser.port.addEventListener('message', onMessage);
  for (const [index, image] of images.entries()) {
    page.objs.set(`image ${index}`, image);
    port2.postMessage({});
    await expect.poll(() => onMessage.mock.calls.length, { interval: 5 }).toBe(index + 1);
  }
  const early = [...codes];
  parsed.resolve('operators');
  expect(await parsing).toBe('operators');
  port1.close();
  return early;
}

test('the first image that is a code is read before the operators are complete', async () => {
  const images = [null, await imageOf('IN A MARGIN', 200), await imageOf('FIRST'), await imageOf('SECOND')];
  expect(await codesWhileParsing(images)).toEqual(['FIRST']);
});

test('a page of many images waits for the ordinary search', async () => {
  expect(await codesWhileParsing([...Array(8).fill(null), await imageOf('LATE')])).toEqual([]);
});
