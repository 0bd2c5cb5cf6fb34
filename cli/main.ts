// The ticket-view command.

import manifest from '../package.json' with { type: 'json' };
import { parseArguments, USAGE, UsageError } from './arguments.ts';
import { loadLists, warnOfSkippedKeys } from './lists.ts';
import { writeResult } from './output.ts';
import { readTickets } from './read-tickets.ts';
import { warn } from './terminal.ts';

const EXIT = { success: 0, incomplete: 1, wrongCall: 2 };

async function run(args: string[]): Promise<number> {
  const call = parseArguments(args);
  if (typeof call === 'string') {
    process.stdout.write(call === 'help' ? USAGE : `${manifest.version}\n`);
    return EXIT.success;
  }
  if (call.format === 'pkpass' && process.stdout.isTTY)
    throw new UsageError('A pass is a binary file. Redirect it: > ticket.pkpass');
  const lists = await loadLists(call);
  if (call.files.length === 0) return lists.isDone ? EXIT.success : EXIT.incomplete;

  const { password, referenceDate } = call;
  const options = { password, referenceDate, keys: lists.keys, stations: lists.stations };
  const { result, isDone } = await readTickets(call.files, options);
  warnOfSkippedKeys(lists, result.tickets);
  const isWritten = await writeResult(result, call.format);
  return lists.isDone && isDone && isWritten ? EXIT.success : EXIT.incomplete;
}

/** Sets the exit code. */
export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may stop listening.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    process.exitCode = await run(args);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    warn(`${error.message} See ticket-view --help.`);
    process.exitCode = EXIT.wrongCall;
  }
}
