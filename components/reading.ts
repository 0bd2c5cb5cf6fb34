// One run over an element's input: fetch, decode and merge. The decoder is loaded only here, when there is work.

import { decodeFile } from '../core/decode/decode-file.ts';
import { type Problem, type ProblemCode, toProblem } from '../core/model/errors.ts';
import { failedWith, resultOf } from '../core/model/result.ts';
import { download } from '../core/input/download.ts';
import type { FileInput } from '../core/input/read-bytes.ts';
import { mergeResults } from '../core/journey/journey.ts';
import { fromSavedTicket, toSavedTicket } from '../core/decode/saved-ticket.ts';
import { StationList } from '../core/reference/station-list.ts';
import { KeyRing } from '../core/signature/key-ring.ts';
import type { DecodeResult } from '../core/model/ticket.ts';
import type { Input, ReadingProgress, Settings } from './loader.ts';

const LIST_TIMEOUT = 15_000;
/** Elements that name the same lists share one download. */
const lists = new Map<string, Promise<Uint8Array>>();

export async function read(
  input: Input,
  settings: Settings,
  signal: AbortSignal,
  onProgress: (progress: ReadingProgress) => void,
): Promise<DecodeResult> {
  const problems: Problem[] = [];
  const loading = Promise.all([keysOf(settings, problems), stationsOf(settings, problems)]);
  let files: FileInput[] = 'files' in input ? input.files : [];
  if ('src' in input) {
    try {
      files = [await download(input.src, { signal })];
    } catch (error) {
      signal.throwIfAborted();
      return failedWith(toProblem(error, 'download-failed'));
    }
  }
  const [keys, stations] = await loading;
  const options = { keys, stations, referenceDate: settings.referenceDate };
  if ('result' in input) {
    const tickets = input.result.tickets.map((ticket) =>
      fromSavedTicket(toSavedTicket(ticket), {
        ...options,
        referenceDate: ticket.referenceDate ?? options.referenceDate,
      }).catch(() => ticket),
    );
    return { ...input.result, tickets: await Promise.all(tickets) };
  }

  const results: DecodeResult[] = [];
  for (const [index, file] of files.entries()) {
    const report = ({ page = 0, pages = 0, tickets = [] as DecodeResult['tickets'] }): void => {
      const result = mergeResults([...results, resultOf(tickets)]);
      onProgress({ file: index + 1, files: files.length, page, pages, result });
    };
    report({});
    let result: DecodeResult | undefined;
    // Each file of a pile may have its own password.
    for (const password of settings.passwords.length > 0 ? settings.passwords : [undefined]) {
      result = await decodeFile(file, {
        ...options,
        password,
        signal,
        onProgress: report,
        onFirstTicket: (ticket) => report({ tickets: [ticket] }),
      });
      if (result.problems[0]?.code !== 'wrong-password') break;
    }
    const name = files.length > 1 && file instanceof File ? { file: file.name } : {};
    if (result)
      results.push({ ...result, problems: result.problems.map((problem) => ({ ...problem, ...name })) });
  }
  return mergeResults([...results, failedWith(...problems)]);
}

async function keysOf({ keys }: Settings, problems: Problem[]): Promise<KeyRing | undefined> {
  if (typeof keys !== 'string') return keys;
  const ring = new KeyRing();
  await addLists(keys, 'bad-keys', problems, (bytes, name) => ring.add(bytes, name));
  return ring;
}

async function stationsOf({ stations }: Settings, problems: Problem[]): Promise<StationList | undefined> {
  if (typeof stations !== 'string') return stations;
  const list = new StationList();
  await addLists(stations, 'bad-stations', problems, (bytes) => list.add(bytes));
  return list;
}

/** A list that fails is a problem beside the ticket, never instead of it. */
async function addLists(
  addresses: string,
  code: ProblemCode,
  problems: Problem[],
  add: (bytes: Uint8Array, name: string) => unknown,
): Promise<void> {
  const addOne = async (address: string): Promise<void> => {
    try {
      const url = new URL(address, document.baseURI);
      const file = lists.get(url.href) ?? download(url, { signal: AbortSignal.timeout(LIST_TIMEOUT) });
      lists.set(url.href, file);
      file.catch(() => lists.delete(url.href));
      await add(await file, url.pathname);
    } catch (error) {
      problems.push({ code, message: `${address}: ${toProblem(error, code).message}` });
    }
  };
  await Promise.all((addresses.match(/\S+/g) ?? []).map(addOne));
}
