// The code that draws tickets. It is loaded with the first input, and then serves every element.

import { Locale } from './i18n/locale.ts';

type TicketParts = typeof import('./ticket/tickets.ts');

export let ticketParts: TicketParts | undefined;

/** A page that is about to show a ticket may call this early. */
export async function loadTicketParts(tag = navigator.language): Promise<TicketParts> {
  if (ticketParts) return ticketParts;
  ticketParts = await import('./ticket/tickets.ts');
  // Not sooner, or it would hold up the start of the scanner.
  warmUpIntl(tag);
  return ticketParts;
}

/** A page's first date and price cost Intl some 30 ms: better in tasks of their own than in the first drawing. */
export function warmUpIntl(tag: string): void {
  setTimeout(() => Intl.DateTimeFormat.supportedLocalesOf('en'));
  setTimeout(() => {
    const locale = new Locale(tag);
    locale.dateAndTime('2000-01-01T00:00');
    locale.money({ amount: '1', currency: 'EUR' });
  });
}
