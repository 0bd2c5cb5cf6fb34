import { expect, test, vi } from 'vitest';
import { mdvTicket } from '../../builders/uic.ts';
import { decodeFile, TicketError } from '../../core/index.ts';
import { type FilePorts, lead, withHeadStart } from '../../extension/reader/head-start.ts';

const result = await decodeFile(mdvTicket());
const files = [new File(['%PDF-'], 'ticket.pdf')];
const progress = { page: 1, pages: 2 };
const never = new AbortController().signal;

/** The background leads with these ports, or has been stopped if there are none. */
function meet(background?: Partial<FilePorts>) {
  const target = { tabId: 7, urls: ['https://shop.example/once.pdf'], headStart: crypto.randomUUID() };
  const ports = { findFiles: async () => ({ files }), readWarm: async () => result };
  const own = { findFiles: vi.fn(ports.findFiles), readWarm: vi.fn(ports.readWarm) };
  const leading = background && lead(target.headStart, target, { ...ports, ...background });
  const page = withHeadStart(own);
  const filesFound = async (signal?: AbortSignal) =>
    ((await page.findFiles(target, signal)) as { files: File[] }).files;
  return { target, own, leading, page, filesFound };
}

test('the page gets the file, the first ticket and the result, and fetches nothing itself', async () => {
  const shown = Promise.withResolvers();
  const { own, leading, page, filesFound } = meet({
    async readWarm(_, onPartial) {
      onPartial(result, progress);
      await shown.promise;
      return result;
    },
  });
  const found = await filesFound();
  expect(await found[0]!.text()).toBe('%PDF-');
  expect(await page.readWarm(found, (...partial) => shown.resolve(partial), never)).toEqual(result);
  expect(await shown.promise).toEqual([result, progress]);
  await leading;
  expect([own.findFiles.mock.calls, own.readWarm.mock.calls]).toEqual([[], []]);
});

test('a file that the warm reader cannot finish is not given to it twice', async () => {
  const { own, page, filesFound } = meet({ readWarm: () => Promise.reject(new Error('closed')) });
  expect(await page.readWarm(await filesFound(), vi.fn(), never)).toBeUndefined();
  expect(own.readWarm).not.toHaveBeenCalled();
});

test('an obstacle comes through, and the look after it is the page’s own', async () => {
  const obstacle = { kind: 'needs-permission', origin: 'https://shop.example/*' } as const;
  const { target, leading, page } = meet({ findFiles: async () => ({ obstacle }) });
  expect(await page.findFiles(target)).toEqual({ obstacle });
  expect(await page.findFiles(target)).toEqual({ files });
  await leading;
});

test('an error keeps its code and its words', async () => {
  const { filesFound } = meet({
    findFiles: () => Promise.reject(new TicketError('limit-exceeded', 'Too large.')),
  });
  await expect(filesFound()).rejects.toMatchObject({ code: 'limit-exceeded', message: 'Too large.' });
});

test('the page does the work when the background has been stopped', async () => {
  const { own, page, filesFound } = meet();
  expect(await page.readWarm(await filesFound(), vi.fn(), never)).toBe(result);
  expect([own.findFiles.mock.calls.length, own.readWarm.mock.calls.length]).toEqual([1, 1]);
});

test('the reading ends when the page has no more use for it', async () => {
  let reading: AbortSignal | undefined;
  const { leading, filesFound } = meet({
    readWarm: (_, __, signal) => new Promise(() => (reading = signal)),
  });
  const work = new AbortController();
  await filesFound(work.signal);
  expect(reading?.aborted).toBe(false);
  work.abort();
  await leading;
  expect(reading?.aborted).toBe(true);
});

test('a file that no page comes for is let go', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const { leading, own, filesFound } = meet({});
  vi.runAllTimers();
  vi.useRealTimers();
  await leading;
  await filesFound();
  expect(own.findFiles).toHaveBeenCalledOnce();
});
