// The popup and the full page: shows where the reader's flow stands, and saves its tickets.

import { html, nothing, type TemplateResult } from 'lit';
import { browser } from 'wxt/browser';
import { filesIn } from '../../components/file-receiver.ts';
import '../../components/index.ts';
import type { TicketView } from '../../components/index.ts';
// A popup is opened for a ticket, so the code that draws one comes with the page.
import '../../components/ticket/tickets.ts';
import { loadTicketParts } from '../../components/ticket-parts.ts';
import { messageOf } from '../../core/model/errors.ts';
import type { Ticket } from '../../core/model/ticket.ts';
import { messages } from '../i18n/messages.ts';
import { ReaderFlow } from '../reader/flow.ts';
import { keepOriginals } from '../reader/keep-originals.ts';
import { browserPorts } from '../reader/ports.ts';
import { stateNotice } from '../reader/state-notice.ts';
import { jobLeftFor, keepJob, ownTab } from '../reader/tab-job.ts';
import { shownResult, showState, takeResult } from '../reader/view-link.ts';
import { ListStore } from '../storage/lists.ts';
import { openLists } from '../storage/open-lists.ts';
import { ExtensionPage } from './extension-page.ts';

/** Parsing the lists would compete with drawing the ticket. */
const LISTS_DELAY = 300;

class ReaderPage extends ExtensionPage {
  protected readonly page = 'reader';
  readonly #isPopup = document.body.classList.contains('popup');
  readonly #ports = browserPorts(this.lists);
  #flow: ReaderFlow | undefined;
  #lists = openLists([]);
  #tabId: number | undefined;
  /** The files that a notice speaks of, which goes when others are read. */
  #offered: File[] | undefined;
  #savedIds = new Set<string>();

  get #view(): TicketView {
    return this.renderRoot.querySelector('ticket-view') as TicketView;
  }

  protected async refresh(changedKeys?: string[]): Promise<void> {
    if (!changedKeys) await this.#start();
    else if (changedKeys.some((key) => ListStore.isListKey(key))) await this.#reloadLists();
    this.#savedIds = new Set(await this.trips.ids());
  }

  protected override firstUpdated(): void {
    document.addEventListener(
      'paste',
      (event) =>
        !(event.composedPath()[0] instanceof HTMLInputElement) && this.#receive(event, event.clipboardData),
    );
    // A drop that misses the view would otherwise open the file in place of this page.
    document.addEventListener('dragover', (event) => event.preventDefault());
    document.addEventListener('drop', (event) => this.#receive(event, event.dataTransfer));
  }

  protected override links(): TemplateResult[] {
    if (!this.#isPopup) return super.links();
    return [
      html`<a href="/page.html?tab=${this.#tabId}" target="_blank">${messages.fullPage}</a>`,
      ...super.links('_blank', ['trips', 'options']),
    ];
  }

  protected content(): TemplateResult {
    const flow = this.#flow;
    const state = flow?.state;
    const tickets = (state && shownResult(state)?.tickets) ?? [];
    const isBusy =
      !state || state.step === 'looking' || (state.step === 'reading' && state.by === 'warm-reader');
    const onResult = (): void => flow && takeResult(this.#view, flow);
    const scanAgain = async (): Promise<void> => flow?.look(await ownTab(true));
    return html`${flow ? stateNotice(flow) : nothing}
      <ticket-view
        offer-download
        ?camera=${!this.#isPopup}
        ?hidden=${isBusy && tickets.length === 0}
        @ticket-decoded=${onResult}
        @ticket-error=${onResult}
        @year-assumed=${onResult}
        @picker-opening=${(event: Event) => this.#onPickerOpening(event)}
      >
        ${tickets.map((ticket) => this.#saveButton([ticket], `actions-${ticket.id}`, messages.save, isBusy))}
        ${tickets.length > 1 ? this.#saveButton(tickets, 'actions', messages.saveAll, isBusy) : nothing}
      </ticket-view>
      ${this.#isPopup && !isBusy ? html`<button @click=${scanAgain}>${messages.scanAgain}</button>` : nothing}`;
  }

  #saveButton(tickets: Ticket[], slot: string, label: string, isBusy: boolean): TemplateResult {
    const isSaved = tickets.every(({ id }) => this.#savedIds.has(id));
    // Saving again is allowed: this copy may have a timetable that the saved one lacks.
    return html`<button
      slot=${slot}
      ?disabled=${isBusy}
      @click=${() => this.attempt(() => this.#save(tickets))}
    >
      ${isSaved ? `✓ ${messages.saved}` : label}
    </button>`;
  }

  async #start(): Promise<void> {
    loadTicketParts().catch(() => undefined);
    const [tab, stored] = await Promise.all([ownTab(this.#isPopup), this.lists.all(), this.updateComplete]);
    const { keys, stations } = (this.#lists = openLists([...stored.values()]));
    Object.assign(this.#view, { keys, stations });
    const flow: ReaderFlow = new ReaderFlow(
      {
        ...this.#ports,
        onChange: (state) => {
          if (this.#offered && this.#offered[0] !== flow.files[0]) {
            this.#offered = undefined;
            this.tell();
          }
          this.requestUpdate();
          void showState(this.#view, flow, this.#lists);
          void keepJob(tab, state, flow.files);
        },
      },
      tab,
    );
    const left = await jobLeftFor(tab, this.#isPopup);
    if (!left && !this.#isPopup) await this.#lists.fill();
    this.#flow = flow;
    this.#tabId = tab.tabId;
    if (left) await flow.resume(left.job, left.files);
    else if (this.#isPopup) await flow.look(tab);

    // The lists may have come since that job was read.
    const lacksKey =
      left?.job.step === 'read' &&
      left.job.result.tickets.some(({ signature }) => signature.status === 'unknown-key');
    if (lacksKey && stored.size > 0) await this.#reloadLists();
    else setTimeout(() => void this.#lists.fill(), LISTS_DELAY);
  }

  /** The view then reads its tickets again. */
  async #reloadLists(): Promise<void> {
    const { keys, stations } = (this.#lists = await this.lists.load());
    Object.assign(this.#view, { keys, stations });
  }

  async #save(tickets: Ticket[]): Promise<void> {
    const files = (this.#offered = this.#flow?.files ?? []);
    await this.trips.save(tickets);
    const action = { label: messages.keepOriginal, run: () => this.#keepOriginals(tickets, files) };
    this.tell(...(files.length > 0 ? [{ text: messages.offerOriginal, action }] : []));
  }

  async #keepOriginals(tickets: Ticket[], files: File[]): Promise<void> {
    try {
      const isWhole = await keepOriginals(tickets, files, this.originals, this.lists);
      this.tell(
        isWhole ? { text: messages.originalKept } : { text: messages.originalNotFound, tone: 'caution' },
      );
    } catch (error) {
      this.tell({ text: messages.originalFailed, detail: messageOf(error), tone: 'error' });
    }
  }

  #receive(event: Event, transfer: DataTransfer | null): void {
    const files = filesIn(transfer);
    if (!event.defaultPrevented && files.length > 0) this.#flow?.give(files);
    event.preventDefault();
  }

  /** A file picker closes Firefox's popup. */
  #onPickerOpening(event: Event): void {
    if (!this.#isPopup || !import.meta.env.FIREFOX) return;
    event.preventDefault();
    void browser.tabs.create({ url: '/page.html' }).then(() => close());
  }
}

customElements.define('reader-page', ReaderPage);
