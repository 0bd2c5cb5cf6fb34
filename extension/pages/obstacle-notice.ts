// Says why the file itself was not read, what was done instead, and what the user can do.

import { html, nothing, type TemplateResult } from 'lit';
import { FILE_ORIGIN } from '../capture/find-files.ts';
import { messages } from '../i18n/messages.ts';
import type { Job } from '../storage/jobs.ts';
import { notice } from './extension-page.ts';

interface Remedies {
  allow(origin: string): void;
  scanScreen(): void;
}

export function obstacleNotice(
  { obstacle, screen }: NonNullable<Job['outcome']>,
  remedies: Remedies,
): TemplateResult | typeof nothing {
  if (!obstacle) return nothing;
  const origin = obstacle.kind === 'needs-permission' ? obstacle.origin : undefined;
  const site = origin === FILE_ORIGIN ? messages.localFiles : (origin?.split('/')[2] ?? '');
  const instead = screen && { read: messages.scannedScreen, empty: messages.nothingOnScreen }[screen];
  const why =
    obstacle.kind === 'no-file' && screen === 'read' ? undefined : messages.why[obstacle.kind](site);
  const buttons = origin
    ? html`<div class="row">
        <button class="primary" @click=${() => remedies.allow(origin)}>${messages.allow(site)}</button>
        ${screen ? nothing : html`<button @click=${() => remedies.scanScreen()}>${messages.scanInstead}</button>`}
      </div>`
    : nothing;
  return notice({ text: [why, instead].filter(Boolean).join(' ') }, buttons);
}
