// What follows a reading on the screen: the code that draws it, the event that announces it, and the focus.

import type { LitElement } from 'lit';
import { type Problem, toProblem } from '../core/model/errors.ts';
import type { DecodeResult } from '../core/model/ticket.ts';
import { fire } from './events.ts';
import { tagFor } from './i18n/locale.ts';
import type { Speaker } from './i18n/speaker.ts';
import type { LoaderListener } from './loader.ts';
import { loadTicketParts, ticketParts, warmUpIntl } from './ticket-parts.ts';

type Host = LitElement & { readonly result: DecodeResult | undefined };

export class Presenter implements LoaderListener {
  /** What went wrong after the reading, such as an export. */
  mishap: Problem | undefined;
  readonly #host: Host;
  readonly #speaker: Speaker;
  #hadFocus = false;
  #hasAskedForParts = false;

  constructor(host: Host, speaker: Speaker) {
    this.#host = host;
    this.#speaker = speaker;
  }

  /** Starts to load the code that draws tickets. */
  prepare(): void {
    if (!ticketParts && !this.#hasAskedForParts) void this.#loadParts();
  }

  /** Work begins that will replace what is shown. */
  expectChange(): void {
    this.mishap = undefined;
    this.#hadFocus ||= Boolean(this.#host.shadowRoot?.activeElement);
  }

  /** Settles when the host's present result is on the screen. */
  async drawn(): Promise<void> {
    if (!ticketParts) await this.#loadParts();
    await this.#host.updateComplete;
    await this.#speaker.ready;
    await this.#host.updateComplete;
  }

  async onRead(result: DecodeResult): Promise<void> {
    // A listener finds the result on the screen.
    await this.drawn();
    if (result !== this.#host.result) return;
    if (result.tickets.length > 0) fire(this.#host, 'ticket-decoded', result);
    else fire(this.#host, 'ticket-error', result.problems[0]);
    // The control that had the focus may be gone. Focus that has moved on is left alone.
    if (this.#hadFocus && document.activeElement === document.body)
      this.#find('input[type=password], article, .drop-zone')?.focus({ preventScroll: true });
    this.#hadFocus = false;
  }

  async onDated(result: DecodeResult): Promise<void> {
    await this.drawn();
    if (result === this.#host.result) fire(this.#host, 'year-assumed', result);
  }

  async onMishap(problem: Problem): Promise<void> {
    this.mishap = problem;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    this.#find('.mishap')?.scrollIntoView({ block: 'nearest' });
  }

  async #loadParts(): Promise<void> {
    const tag = tagFor(this.#host);
    this.#hasAskedForParts = true;
    // A result that is given is drawn as soon as the parts are here.
    if (this.#host.result) warmUpIntl(tag);
    try {
      await loadTicketParts(tag);
    } catch (error) {
      this.mishap = toProblem(error, 'scan-failed');
    }
    this.#host.requestUpdate();
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.renderRoot.querySelector(selector);
  }
}
