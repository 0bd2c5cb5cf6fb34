import { html, type TemplateResult } from 'lit';
import { plainText } from '../../core/export/text.ts';
import type { View } from '../view.ts';

/** Text from a ticket, kept from reordering the text around it. */
export function text(value: string): TemplateResult {
  return html`<bdi>${plainText(value)}</bdi>`;
}

/** Hidden data is left out of the page, not covered up. */
export function personal<Content>(content: Content, view: View): Content | TemplateResult {
  if (!content || !view.hidePersonalData) return content;
  return html`<span aria-hidden="true">••••••</span
    ><span class="unseen">${view.locale.messages.hidden}</span>`;
}
