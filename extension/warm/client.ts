import { browser } from 'wxt/browser';
import type { DecodeResult } from '../../core/model/ticket.ts';
import type { OnPartial } from '../reader/flow.ts';
import type { StoredList } from '../storage/stored-lists.ts';
import { packFile } from '../storage/packed-file.ts';
import { PORT_NAME, type WarmReply, type WarmRequest } from './protocol.ts';

/** A message is JSON. For a larger file, copying costs more than a cold start. */
const MOST_BYTES = 8_000_000;

/** Has the warm reader decode a file. Gives undefined if it cannot, as when it has just closed. */
export async function readWarm(
  file: File,
  lists: StoredList[],
  onPartial?: OnPartial,
  signal?: AbortSignal,
): Promise<DecodeResult | undefined> {
  if (file.size > MOST_BYTES) return undefined;
  const request: WarmRequest = { file: await packFile(file), lists };
  if (signal?.aborted) return undefined;
  const port = browser.runtime.connect({ name: PORT_NAME });
  const reading = new Promise<DecodeResult | undefined>((resolve) => {
    signal?.addEventListener('abort', () => resolve(undefined));
    port.onDisconnect.addListener(() => resolve(undefined));
    port.onMessage.addListener(({ result, progress }: WarmReply) =>
      progress ? onPartial?.(result, progress) : resolve(result),
    );
    port.postMessage(request);
  });
  return reading.finally(() => port.disconnect());
}
