// Writes a result in the format that was asked for.

import { safeJson } from '../core/export/text.ts';
import { buildJourney, ticketsOf } from '../core/journey/journey.ts';
import type { DecodeResult } from '../core/model/ticket.ts';
import type { Arguments } from './arguments.ts';
import { warn } from './terminal.ts';
import { isLocked, ticketText, UNLOCKING } from './text-output.ts';

/** Gives false when an export would be empty, and so is not written. */
export async function writeResult(result: DecodeResult, format: Arguments['format']): Promise<boolean> {
  const { tickets, problems } = result;
  for (const { file, code, message } of problems)
    warn(`${file}: ${message}${code === 'password-required' ? ' Give it with --password.' : ''}`);
  if (format !== 'text' && tickets.some(isLocked)) warn(`A ticket is locked. ${UNLOCKING}`);
  if (format === 'text') process.stdout.write(ticketsOf(buildJourney(tickets)).map(ticketText).join('\n'));
  else if (format === 'json') process.stdout.write(`${safeJson(result)}\n`);
  else return tickets.length > 0 && (await import('./export.ts')).writeExport(tickets, format);
  return true;
}
