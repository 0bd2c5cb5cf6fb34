// The reader's flow, joined to the browser.

import { browser } from 'wxt/browser';
import type { DecodeResult } from '../../core/model/ticket.ts';
import { captureTab } from '../capture/find-files.ts';
import type { ListStore } from '../storage/lists.ts';
import { fileOf } from '../storage/packed-file.ts';
import { startWarmReader } from '../warm/document.ts';
import { filePorts } from './file-ports.ts';
import type { ReaderPorts } from './flow.ts';
import { withHeadStart } from './head-start.ts';

export async function decodeHere(file: File, lists: ListStore): Promise<DecodeResult> {
  const { decodeFile } = await import('../../core/decode/decode-file.ts');
  return decodeFile(file, await lists.load());
}

/** Starts a scanner at once: the warm reader where the browser has one, else this page's own. */
export function browserPorts(lists: ListStore): Omit<ReaderPorts, 'onChange'> {
  const hasWarmReader = startWarmReader();
  const warmUpHere = async (): Promise<void> => (await import('../../core/decode/warm-up.ts')).warmUp();
  void hasWarmReader.then((has) => (has ? undefined : warmUpHere()));

  const own = filePorts(hasWarmReader);
  return {
    ...withHeadStart(own),
    async scanScreen(tabId, signal) {
      const picture = await captureTab(tabId);
      if (!picture) return undefined;
      const file = fileOf(picture, 'screen.png');
      return (await own.readWarm([file], () => undefined, signal)) ?? decodeHere(file, lists);
    },
    isAllowed: (origin) => browser.permissions.contains({ origins: [origin] }),
    askToAllow: (origin) => browser.permissions.request({ origins: [origin] }),
  };
}
