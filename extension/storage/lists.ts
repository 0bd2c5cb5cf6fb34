// The key and station lists that the user downloaded or imported. A list is replaced only by one that can be read.

import { fromBase64, toBase64, utf8Bytes } from '../../core/binary/bytes.ts';
import {
  downloadList,
  kindsOfList,
  LIST_NAMES,
  type ListName,
  type ListOptions,
} from '../../core/decode/lists.ts';
import { messageOf, TicketError } from '../../core/model/errors.ts';
import { StationList } from '../../core/reference/station-list.ts';
import { KeyRing } from '../../core/signature/key-ring.ts';
import { DAY } from '../../core/time/moment.ts';
import type { StorageArea } from './area.ts';
import { digestOf } from './digest.ts';
import { type Lists, openLists } from './open-lists.ts';
import { LIST_PREFIX, type StoredList, storedLists } from './stored-lists.ts';

/** When the lists were last asked for. It is absent until the user first asks. */
const ATTEMPT_KEY = 'lists-attempted-at';
const REFRESH_AFTER = 7 * DAY;
const RETRY_AFTER = DAY;

export class ListStore {
  readonly #area: StorageArea;

  constructor(area: StorageArea) {
    this.#area = area;
  }

  static keyOf(source: ListName): string {
    return `${LIST_PREFIX}download:${source}`;
  }

  all(): Promise<Map<string, StoredList>> {
    return storedLists(this.#area);
  }

  static isListKey(key: string): boolean {
    return key.startsWith(LIST_PREFIX);
  }

  async load(): Promise<Lists> {
    const lists = openLists([...(await this.all()).values()]);
    await lists.fill();
    return lists;
  }

  /** Gives the number of entries that were skipped. A file with no usable entry is a TicketError. */
  async import(name: string, bytes: Uint8Array): Promise<number> {
    // Two files of one name, such as two years' lists, are both kept.
    const key = `${LIST_PREFIX}file:${(await digestOf(bytes)).slice(0, 16)}:${name}`;
    const items: Record<string, StoredList> = {};
    let skipped = 0;
    for (const kind of kindsOfList(bytes)) {
      const { count, warnings } =
        kind === 'keys'
          ? await new KeyRing().add(bytes, name)
          : { ...new StationList().add(bytes), warnings: [] };
      if (count > 0) items[`${key}:${kind}`] = storedList(kind, name, bytes, count);
      skipped += warnings.length;
    }
    if (Object.keys(items).length === 0)
      throw new TicketError('bad-keys', 'The file holds no key or station.');
    await this.#area.set(items);
    return skipped;
  }

  async remove(key: string): Promise<void> {
    await this.#area.remove(key.startsWith(`${LIST_PREFIX}download:`) ? [key, ATTEMPT_KEY] : key);
  }

  /** Notes that the user wants the lists, in case the window closes before they are fetched. */
  async markWanted(): Promise<void> {
    await this.#area.set({ [ATTEMPT_KEY]: 0 });
  }

  /** The lists that are missing or a week old. There are none before the user has asked for them. */
  async due(now = Date.now()): Promise<ListName[]> {
    const attempted = (await this.#area.get(ATTEMPT_KEY))[ATTEMPT_KEY];
    if (typeof attempted !== 'number' || now - attempted < RETRY_AFTER) return [];
    const lists = await this.all();
    return LIST_NAMES.filter((name) => {
      const list = lists.get(ListStore.keyOf(name));
      return !list || list.isPartial || now - Date.parse(list.storedAt) >= REFRESH_AFTER;
    });
  }

  /** Adds to what is held, so that a key outlives its place in the list. Gives the reason for each that failed. */
  async download(names = LIST_NAMES, options: ListOptions = {}): Promise<Map<ListName, string>> {
    const failures = new Map<ListName, string>();
    const stored = await this.all();
    const refresh = (name: ListName): Promise<unknown> =>
      this.#refresh(name, stored.get(ListStore.keyOf(name)), options).catch((error: unknown) =>
        failures.set(name, messageOf(error)),
      );
    await Promise.all(names.map(refresh));
    await this.#area.set({ [ATTEMPT_KEY]: Date.now() }).catch(() => undefined);
    return failures;
  }

  async #refresh(name: ListName, old: StoredList | undefined, options: ListOptions): Promise<void> {
    const withHeld = async (): ReturnType<typeof downloadList> =>
      downloadList(name, { ...options, held: old && fromBase64(old.base64) });
    // It throws only when what is held can no longer be read.
    const { file, count, problem } = await withHeld().catch(() => downloadList(name, options));
    if (!problem || count > (old?.count ?? 0)) {
      const list = storedList(name === 'stations' ? 'stations' : 'keys', name, utf8Bytes(file), count);
      await this.#area.set({ [ListStore.keyOf(name)]: problem ? { ...list, isPartial: true } : list });
    }
    if (problem) throw new TicketError(problem.code, problem.message);
  }
}

function storedList(kind: StoredList['kind'], name: string, bytes: Uint8Array, count: number): StoredList {
  return { version: 1, kind, name, base64: toBase64(bytes), count, storedAt: new Date().toISOString() };
}
