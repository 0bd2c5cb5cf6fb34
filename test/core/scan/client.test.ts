import { afterEach, expect, test, vi } from 'vitest';
import { decodeFile, LIMITS } from '../../../core/index.ts';
import type { Call } from '../../../core/scan/protocol.ts';
import type { ThreadEvents } from '../../../core/scan/start-worker.ts';
import { Pdf } from '../../../builders/pdf.ts';
import { pdfWith, place } from '../../../builders/drawings.ts';
import { symbolOf } from '../../../builders/symbols.ts';
import { mdvTicket } from '../../../builders/uic.ts';
import { codesOf } from '../../support/decoding.ts';

/** What happens in place of the next page scan, given the real worker's means. */
let mishap: ((stop: () => void) => void) | undefined;
let started = 0;

vi.mock('../../../core/scan/start-worker.ts', async (original) => {
  const real = await original<typeof import('../../../core/scan/start-worker.ts')>();
  return {
    startWorker(url: string, firstFiles: string[], events: ThreadEvents) {
      let unanswered = 0;
      let instead: typeof mishap;
      // Calls are sent ahead, so the mishap waits until it is the page's turn.
      const strike = () => unanswered === 0 && instead?.(() => thread.stop());
      const thread = real.startWorker(url, firstFiles, {
        ...events,
        onReply(reply) {
          events.onReply(reply);
          if (!('firstCode' in reply)) unanswered--;
          strike();
        },
      });
      if (url.includes('scan-worker')) started++;
      const send = (call: Call, transfer?: MessagePort[]) => {
        if (instead) return;
        if (call.method === 'scanPage' && mishap) {
          [instead, mishap] = [mishap, undefined];
          return strike();
        }
        if (call.method) unanswered++;
        thread.send(call, transfer);
      };
      return { ...thread, send };
    },
  };
});

const pdf = pdfWith(await symbolOf(mdvTicket()));
afterEach(() => void vi.useRealTimers());

test('a worker that dies is replaced', async () => {
  mishap = (stop) => stop();
  expect(codesOf((await decodeFile(pdf)).problems)).toEqual(['scan-failed']);
  expect((await decodeFile(pdf)).tickets).toHaveLength(1);
});

test('a worker that hangs is replaced at the limit, and not before', async () => {
  await decodeFile(pdf);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const hanging = new Promise((resolve) => (mishap = resolve));
  const done = vi.fn();
  const decoding = decodeFile(pdf).finally(done);
  await hanging;
  const before = started;
  await vi.advanceTimersByTimeAsync(LIMITS.stepSeconds * 1000 - 1);
  expect(done).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect((await decoding).problems).toEqual([
    { code: 'limit-exceeded', message: expect.stringContaining(`${LIMITS.stepSeconds} seconds`) },
  ]);
  vi.useRealTimers();
  expect((await decodeFile(pdf)).tickets).toHaveLength(1);
  expect(started).toBe(before + 1);
});

test('a cancelled file that hangs does not hold up the next', async () => {
  const controller = new AbortController();
  mishap = () => controller.abort();
  await expect(decodeFile(pdf, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  expect((await decodeFile(pdf)).tickets).toHaveLength(1);
});

test('a page that the worker does not survive is named, and the next page is read', async () => {
  const book = new Pdf();
  book.page('').page(place(book, await symbolOf(mdvTicket())));
  mishap = (stop) => stop();
  expect(await decodeFile(book.bytes())).toMatchObject({
    tickets: [{ barcode: { page: 2 } }],
    problems: [{ code: 'scan-failed', message: expect.stringMatching(/^Page 1: /) }],
  });
});
