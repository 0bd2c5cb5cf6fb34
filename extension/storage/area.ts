/** The part of `browser.storage.local` that the stores use. Each thing has a key of its own, so that one write cannot undo another. */
export interface StorageArea {
  get(keys: string | null): Promise<Record<string, unknown>>;
  set(items: Record<string, unknown>): Promise<void>;
  remove(keys: string | string[]): Promise<void>;
}

export async function entriesUnder(
  area: StorageArea,
  prefix: string,
): Promise<[key: string, value: unknown][]> {
  return Object.entries(await area.get(null)).filter(([key]) => key.startsWith(prefix));
}
