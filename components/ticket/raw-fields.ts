import { html, type TemplateResult } from 'lit';
import { text } from './text.ts';

/** Every field of a format's record, whatever its shape. */
export function rawFields(details: unknown, label: string): TemplateResult {
  return html`<div class="sheet raw" role="group" aria-label=${label} tabindex="0" lang="en">
    ${tree(details)}
  </div>`;
}

function tree(value: unknown): TemplateResult {
  if (typeof value !== 'object' || value === null) return text(String(value));
  return html`<ul>
    ${Object.entries(value).map(([name, field]) => html`<li><span class="muted">${text(name)}:</span> ${tree(field)}</li>`)}
  </ul>`;
}
