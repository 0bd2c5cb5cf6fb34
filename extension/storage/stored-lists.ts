// The lists as they lie in the storage. Apart from their store, so that the background loads no parser for them.

import { entriesUnder, type StorageArea } from './area.ts';

/** Stored data: a change needs a new version and a migration. */
export interface StoredList {
  version: 1;
  kind: 'keys' | 'stations';
  /** A source, or an imported file's name. */
  name: string;
  base64: string;
  count: number;
  storedAt: string;
  /** Set when only a part of the last download arrived. */
  isPartial?: true;
}

export const LIST_PREFIX = 'list:';

export async function storedLists(area: StorageArea): Promise<Map<string, StoredList>> {
  const entries = (await entriesUnder(area, LIST_PREFIX)) as [string, StoredList | null][];
  return new Map(entries.flatMap(([key, list]) => (list?.version === 1 ? [[key, list]] : [])));
}
