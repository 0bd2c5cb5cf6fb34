/** Even the import of a file that is loaded waits for a task of its own. */
const loaded = new Map<string, string>();

/** One of the files that scripts/build-stations.ts writes. Each is a single string. */
export async function loadTable(name: string): Promise<string> {
  const table = loaded.get(name) ?? ((await import(`./generated/${name}.js`)) as { default: string }).default;
  loaded.set(name, table);
  return table;
}

/** The other cells of the row `key|cell|cell`. */
export async function findRow(table: string, key: string): Promise<string[] | undefined> {
  if (!/^\w+$/.test(key)) return undefined;
  return new RegExp(`\n${key}\\|(.*)`).exec(await loadTable(table))?.[1]?.split('|');
}
