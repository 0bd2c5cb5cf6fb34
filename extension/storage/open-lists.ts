import { fromBase64 } from '../../core/binary/bytes.ts';
import { StationList } from '../../core/reference/station-list.ts';
import { KeyRing } from '../../core/signature/key-ring.ts';
import type { StoredList } from './stored-lists.ts';

export interface Lists {
  keys: KeyRing;
  stations: StationList;
  /** Parses the lists, once. Until then both are empty, so a page that only shows a result need not wait for that. */
  fill: () => Promise<void>;
}

export function openLists(stored: StoredList[]): Lists {
  const lists = { keys: new KeyRing(), stations: new StationList() };
  const addAll = async (): Promise<void> => {
    for (const { kind, base64, name } of stored) {
      try {
        await lists[kind].add(fromBase64(base64), name);
      } catch {
        // It could be read when it was stored. If it no longer can, the other lists still serve.
      }
    }
  };
  let filling: Promise<void> | undefined;
  return { ...lists, fill: () => (filling ??= addAll()) };
}

/** Differs whenever a list was added, refreshed or removed. */
export function stampOf(stored: StoredList[]): string {
  return stored.map(({ storedAt }) => Date.parse(storedAt).toString(36)).join();
}
