// Keys and station lists, the sites that were allowed, and what the extension does with its permissions.

import { html, nothing, type TemplateResult } from 'lit';
import { browser } from 'wxt/browser';
import { LIST_NAMES } from '../../core/decode/lists.ts';
import { TicketError } from '../../core/model/errors.ts';
import { plainText } from '../../core/export/text.ts';
import { readBytes } from '../../core/input/read-bytes.ts';
import { locale, messages } from '../i18n/messages.ts';
import { ListStore } from '../storage/lists.ts';
import type { StoredList } from '../storage/stored-lists.ts';
import { ExtensionPage, pickFiles } from './extension-page.ts';
import type { Notice } from './notice.ts';

const PERMISSIONS: string[] = browser.runtime.getManifest().permissions ?? [];

class OptionsPage extends ExtensionPage {
  protected readonly page = 'options';
  #stored = new Map<string, StoredList>();
  #origins: string[] = [];

  protected async refresh(): Promise<void> {
    this.#stored = await this.lists.all();
    this.#origins = (await browser.permissions.getAll()).origins ?? [];
  }

  protected content(): TemplateResult {
    const downloads = LIST_NAMES.map((source): [string, string] => [
      ListStore.keyOf(source),
      messages.listNames[source],
    ]);
    const imports = [...this.#stored].filter(([key]) => !downloads.some(([own]) => own === key));
    return html`<section class="panel stack">
        <h2>${messages.lists}</h2>
        <p class="muted">${messages.listsHint}</p>
        <ul class="stack">
          ${downloads.map(([key, title]) => this.#listItem(key, title))}
          ${imports.map(([key, { name }]) => this.#listItem(key, plainText(name)))}
        </ul>
        <div class="row">
          <button class="primary" @click=${() => this.downloadLists()}>${messages.download}</button>
          <button @click=${() => pickFiles((files) => this.attempt(() => this.#import(files)))}>
            ${messages.importFiles}
          </button>
        </div>
        <p class="muted small">${messages.importHint}</p>
      </section>
      <section class="panel stack">
        <h2>${messages.sites}</h2>
        ${
          this.#origins.length === 0
            ? html`<p class="muted">${messages.noSites}</p>`
            : html`<ul class="stack">
                ${this.#origins.map((origin) => this.#item(origin, undefined, () => this.#revoke(origin)))}
              </ul>`
        }
      </section>
      <section class="panel stack" id="privacy">
        <h2>${messages.privacy}</h2>
        ${messages.privacyText.map((text) => html`<p>${text}</p>`)}
        <ul class="stack">
          ${Object.entries(messages.permissions).flatMap(([name, reason]) => (PERMISSIONS.includes(name) ? [this.#item(name, reason)] : []))}
        </ul>
        <p class="muted small">${locale.messages.credit}</p>
        <p class="muted small">${messages.translationCredit}</p>
      </section>`;
  }

  #listItem(key: string, title: string): TemplateResult {
    const list = this.#stored.get(key);
    if (!list) return this.#item(title, messages.notDownloaded);
    return this.#item(title, messages.listState(list.count, locale.date(list.storedAt.slice(0, 10))), () =>
      this.lists.remove(key),
    );
  }

  #item(title: string, caption?: string, remove?: () => Promise<void>): TemplateResult {
    return html`<li class="item">
      <div>
        <p class="title">${title}</p>
        <p class="muted small">${caption}</p>
      </div>
      ${remove ? html`<button aria-label="${messages.remove}: ${title}" @click=${() => this.attempt(remove)}>${messages.remove}</button>` : nothing}
    </li>`;
  }

  async #revoke(origin: string): Promise<void> {
    await browser.permissions.remove({ origins: [origin] });
    await this.refresh();
  }

  async #import(files: File[]): Promise<void> {
    const notices: Notice[] = [];
    for (const file of files) {
      try {
        const skipped = await this.lists.import(file.name, await readBytes(file));
        if (skipped > 0) notices.push({ text: messages.skipped(file.name, skipped), tone: 'caution' });
      } catch (error) {
        if (!(error instanceof TicketError)) throw error;
        notices.push({ text: messages.importFailed(file.name), detail: error.message, tone: 'error' });
      }
    }
    this.tell(...notices);
  }
}

customElements.define('options-page', OptionsPage);
