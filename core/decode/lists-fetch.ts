// Fetches one list: a single file, or every file that an index names.

import { decodeText } from '../binary/text.ts';
import { download, isRateLimit } from '../input/download.ts';
import { messageOf, TicketError } from '../model/errors.ts';
import { limitExceeded } from '../model/limits.ts';
import type { ListOptions } from './lists.ts';

/** Wikidata ends a query after 60 seconds. */
const TIMEOUT = 70_000;
const PARALLEL_REQUESTS = 4;
/** KItinerary's longer index names about 75. */
const MOST_FILES = 500;

type Take = (bytes: Uint8Array, fileName: string) => Promise<void>;

/** Hands over each file as it arrives, and throws afterwards if any did not, or was refused by `take`. */
export async function fetchList(address: string, options: ListOptions, take: Take): Promise<void> {
  const timeout = AbortSignal.timeout(options.timeout ?? TIMEOUT);
  const signal = options.signal ? AbortSignal.any([options.signal, timeout]) : timeout;
  const get = (url: string | URL): Promise<Uint8Array> =>
    download(url, {
      credentials: 'omit',
      cache: 'no-cache',
      referrerPolicy: 'no-referrer',
      headers: options.userAgent ? { 'user-agent': options.userAgent } : {},
      signal,
    });
  const first = await get(address);
  const text = decodeText(first) ?? '';
  if (!text.includes('<RCC')) return take(first, '');
  return fetchEach(namesIn(text), signal, async (name) => take(await get(new URL(name, address)), name));
}

/** A Qt resource file. Only plain names count, so that it cannot send us anywhere else. */
function namesIn(index: string): string[] {
  const names = [...index.matchAll(/<file\b[^<>]*>\s*(\w[\w.-]*)\s*<\/file>/g)].map(([, name = '']) => name);
  if (names.length === 0 || !index.includes('</RCC>'))
    throw new TicketError('bad-keys', 'The index of files is empty or cut short.');
  if (names.length > MOST_FILES)
    throw limitExceeded(`The index names ${names.length} files; the limit is ${MOST_FILES}`);
  return names;
}

async function fetchEach(
  names: string[],
  signal: AbortSignal,
  fetchOne: (name: string) => Promise<void>,
): Promise<void> {
  const waiting = [...names];
  const failures: string[] = [];
  let arrived = 0;
  const work = async (): Promise<void> => {
    for (let name = waiting.shift(); name; name = waiting.shift()) {
      try {
        await fetchOne(name);
        arrived++;
      } catch (error) {
        failures.push(`${name}: ${messageOf(error)}`);
        // To ask on would only prolong the ban.
        if (signal.aborted || isRateLimit(error)) waiting.length = 0;
      }
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, work));
  if (failures.length > 0) {
    const missing = `${names.length - arrived} of its ${names.length} files did not arrive`;
    throw new TicketError('download-failed', `${missing}. ${failures[0]}`);
  }
}
