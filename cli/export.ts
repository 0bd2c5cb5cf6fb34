// Writes tickets as a calendar, a table, linked data or a pass. It is loaded only for those.

import { type ExportFormat, exportForUser } from '../core/export/files.ts';
import { hasEvents } from '../core/export/ics.ts';
import { TicketError } from '../core/model/errors.ts';
import type { Ticket } from '../core/model/ticket.ts';
import { warn } from './terminal.ts';

export function writeExport(tickets: Ticket[], format: ExportFormat): boolean {
  for (const ticket of tickets) {
    const name = ticket.number ?? ticket.product ?? ticket.format;
    for (const { message } of ticket.warnings) warn(`${name}: ${message}`);
    if (format === 'ics' && !hasEvents([ticket]))
      warn(`${name}: The ticket has no date, so the calendar has no event for it.`);
  }
  try {
    process.stdout.write(exportForUser(tickets, format).bytes);
    return true;
  } catch (error) {
    if (!(error instanceof TicketError)) throw error;
    warn(error.message);
    return false;
  }
}
