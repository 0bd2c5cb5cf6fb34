// Loads the keys and stations that the command has downloaded, and those that it is given.

import { TicketError } from '../core/model/errors.ts';
import type { Ticket } from '../core/model/ticket.ts';
import { StationList } from '../core/reference/station-list.ts';
import { KeyRing } from '../core/signature/key-ring.ts';
import { type Arguments, UsageError } from './arguments.ts';
import { cacheFile, readCache, refreshCache, writeWhole } from './cache.ts';
import { filesIn, readInput } from './files.ts';
import { warn } from './terminal.ts';

export interface Lists {
  keys: KeyRing;
  stations: StationList;
  /** A message for each entry of a key list that could not be used. */
  skipped: string[];
  /** Whether all that was to be downloaded or written was. */
  isDone: boolean;
}

export async function loadLists(call: Arguments): Promise<Lists> {
  const lists: Lists = { keys: new KeyRing(), stations: new StationList(), skipped: [], isDone: true };
  const download = call.downloadLists ? await refreshCache(call.addresses) : undefined;
  const file = download ? download.file : await readCache();
  const usable = file !== undefined && (await addDownloaded(lists, file)) ? file : undefined;
  const isWritten = call.writeLists === undefined || (await writeLists(call.writeLists, usable));
  for (const path of call.keys) await addKeys(lists, path);
  for (const path of call.stations) {
    await readInput(path)
      .then((bytes) => lists.stations.add(bytes))
      .catch((error: unknown) => Promise.reject(asUsageError(error, path)));
  }
  return { ...lists, isDone: isWritten && (download?.isWhole ?? true) };
}

/** UIC's own list has a damaged entry, which matters only to a ticket that asks for that key. */
export function warnOfSkippedKeys({ skipped }: Lists, tickets: Ticket[]): void {
  const wanted = tickets.flatMap(
    ({ signature }) => (signature.status === 'unknown-key' && signature.key) || [],
  );
  for (const message of skipped) if (wanted.some((key) => message.includes(key))) warn(message);
}

async function addDownloaded({ keys, stations }: Lists, file: Uint8Array | string): Promise<boolean> {
  try {
    await keys.add(file);
    stations.add(file);
    return true;
  } catch (error) {
    if (!(error instanceof TicketError)) throw error;
    warn(`${cacheFile()}: ${error.message} Get the lists again with --download-lists.`);
    return false;
  }
}

async function writeLists(path: string, file: Uint8Array | string | undefined): Promise<boolean> {
  if (file === undefined) warn('There are no lists to write. Get them with --download-lists.');
  else if (path === '-') process.stdout.write(file);
  else return writeWhole(path, file);
  return file !== undefined;
}

async function addKeys({ keys, skipped }: Lists, path: string): Promise<void> {
  const folder = await filesIn(path);
  if (folder?.length === 0) warn(`${path}: The folder holds no key.`);
  for (const file of folder ?? [path]) {
    try {
      const { warnings } = await keys.add(await readInput(file), file);
      skipped.push(...warnings.map(({ message }) => `${file}: ${message}`));
    } catch (error) {
      // A folder may hold other things too. A file that was named must be what it was named as.
      if (folder && error instanceof TicketError) warn(`${file}: ${error.message}`);
      else throw asUsageError(error, file);
    }
  }
}

function asUsageError(error: unknown, file: string): unknown {
  return error instanceof TicketError ? new UsageError(`${file}: ${error.message}`) : error;
}
