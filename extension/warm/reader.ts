// The warm reader, in the offscreen document. It answers and forgets: only code and public lists stay loaded.

import { browser, type Browser } from 'wxt/browser';
import { fromBase64 } from '../../core/binary/bytes.ts';
import { decodeFile } from '../../core/decode/decode-file.ts';
import { resultOf } from '../../core/model/result.ts';
import { warmUp } from '../../core/decode/warm-up.ts';
import { type Lists, openLists, stampOf } from '../storage/open-lists.ts';
import { PORT_NAME, type WarmReply, type WarmRequest } from './protocol.ts';

const IDLE_MILLISECONDS = 5 * 60_000;

let opened: { stamp: string; lists: Lists } | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

/** A popup whose reading this cuts short reads the file itself. */
function closeWhenIdle(): void {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => close(), IDLE_MILLISECONDS);
}

async function answer(port: Browser.runtime.Port, { file, lists }: WarmRequest): Promise<void> {
  const reading = new AbortController();
  port.onDisconnect.addListener(() => reading.abort());
  const reply = (message: WarmReply): void => {
    closeWhenIdle();
    port.postMessage(message);
  };
  if (opened?.stamp !== stampOf(lists)) opened = { stamp: stampOf(lists), lists: openLists(lists) };
  const { keys, stations, fill } = opened.lists;
  await fill();
  const result = await decodeFile(fromBase64(file.base64), {
    keys,
    stations,
    signal: reading.signal,
    onFirstTicket: (ticket) => reply({ result: resultOf([ticket]), progress: { page: 0, pages: 0 } }),
    onProgress: ({ tickets, ...progress }) => reply({ result: resultOf(tickets), progress }),
  });
  reply({ result });
}

browser.runtime.onConnect.addListener((port) => {
  // A script that runs in a tab has that tab's origin. The background has only an address.
  const { origin, url = '' } = port.sender ?? {};
  if (port.name !== PORT_NAME || (origin ?? URL.parse(url)?.origin) !== location.origin)
    return port.disconnect();
  port.onMessage.addListener(
    (request: WarmRequest) => void answer(port, request).catch(() => port.disconnect()),
  );
});
closeWhenIdle();
warmUp();
