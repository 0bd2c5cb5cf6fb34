// Importing this defines <ticket-view>. A second copy on the page leaves the first in place.

import { TicketView } from './ticket-view.ts';

if (!customElements.get('ticket-view')) customElements.define('ticket-view', TicketView);

export { TicketView };
