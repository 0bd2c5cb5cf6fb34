import { toBase64 } from '../binary/bytes.ts';
import { type Problem, TicketError } from '../model/errors.ts';
import type { DecodeContext } from '../formats/format.ts';
import type { FoundCode } from '../model/found-code.ts';
import { distinctTickets } from '../journey/journey.ts';
import { hasFullerCode } from '../model/fuller-code.ts';
import type { Barcode, DecodeResult, Ticket } from '../model/ticket.ts';
import { decodeScanned } from './decode-barcode.ts';

/** Gathers a file's barcodes into a result, each ticket once. */
export class Collector {
  readonly tickets: Ticket[] = [];
  readonly problems: Problem[] = [];
  /** Why a file or a part of it is no ticket. Logos and terms are none, so these show only when nothing else does. */
  readonly dismissals: Problem[] = [];
  readonly otherBarcodes: Barcode[] = [];
  readonly #byBarcode = new Map<string, Ticket | undefined>();
  #ahead: { base64: string; ticket: Promise<Ticket> } | undefined;

  /** Decodes a code that will be added later, with the same context. */
  decodeAhead(bytes: Uint8Array, context: DecodeContext): Promise<Ticket> {
    this.#ahead = { base64: toBase64(bytes), ticket: decodeScanned(bytes, context) };
    return this.#ahead.ticket;
  }

  /**
   * Gives the ticket that the code is, whether it is new or not.
   * `documentDates` is asked only for a barcode that leaves out its year.
   */
  async add(
    code: FoundCode & { page?: number },
    context: DecodeContext,
    documentDates?: () => Promise<DecodeContext['documentDates']>,
  ): Promise<Ticket | undefined> {
    const barcode: Barcode = { base64: toBase64(code.bytes) };
    if (code.symbology) barcode.symbology = code.symbology;
    if (code.page) barcode.page = code.page;
    if (this.#byBarcode.has(barcode.base64)) return this.#byBarcode.get(barcode.base64);
    this.#byBarcode.set(barcode.base64, undefined);
    try {
      const ahead = this.#ahead?.base64 === barcode.base64 ? this.#ahead.ticket : undefined;
      let ticket = await (ahead ?? decodeScanned(code.bytes, context));
      if (documentDates && ticket.warnings.some((warning) => warning.code === 'missing-year')) {
        ticket = await decodeScanned(code.bytes, { ...context, documentDates: await documentDates() });
      }
      const kept = this.keep({ ...ticket, barcode });
      this.#byBarcode.set(barcode.base64, kept);
      return kept;
    } catch (error) {
      if (!(error instanceof TicketError)) throw error;
      this.otherBarcodes.push(barcode);
      const place = code.page ? `Page ${code.page}: ` : '';
      if (error.code !== 'not-a-ticket')
        this.problems.push({ code: error.code, message: place + error.message });
      return undefined;
    }
  }

  keep(ticket: Ticket): Ticket {
    const twin = this.tickets.find((other) => other.id === ticket.id);
    if (!twin) this.tickets.push(ticket);
    // In place, since others hold the twin already.
    else if (hasFullerCode(ticket, twin)) Object.assign(twin, ticket);
    return twin ?? ticket;
  }

  /** Takes over what a file within this one gave. Of a pass and its PDF, the ticket with the printed legs stays. */
  absorb({ tickets, otherBarcodes }: Collector): void {
    this.tickets.splice(0, Infinity, ...distinctTickets([...this.tickets, ...tickets]));
    const known = new Set(this.otherBarcodes.map(({ base64 }) => base64));
    this.otherBarcodes.push(...otherBarcodes.filter(({ base64 }) => !known.has(base64)));
  }

  get isEmpty(): boolean {
    return this.tickets.length === 0 && this.problems.length === 0;
  }

  /** A file that gave no ticket always has a problem that says why. */
  result(): DecodeResult {
    const problems = this.isEmpty ? this.#whyEmpty() : [...this.problems];
    // A ticket that was read from print keeps its code, which no format knows.
    const kept = new Set(this.tickets.map(({ barcode }) => barcode.base64));
    const otherBarcodes = this.otherBarcodes.filter(({ base64 }) => !kept.has(base64));
    return { tickets: this.tickets, otherBarcodes, problems };
  }

  #whyEmpty(): Problem[] {
    if (this.dismissals.length > 0) return [...this.dismissals];
    if (this.otherBarcodes.length === 0)
      return [{ code: 'no-barcode', message: 'There is no barcode in this file.' }];
    const message = 'The file has a barcode, but it is not a ticket in any known format.';
    return [{ code: 'not-a-ticket', message }];
  }
}
