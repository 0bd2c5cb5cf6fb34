import { messageOf, TicketError } from '../model/errors.ts';
import { checkFileSize } from './read-bytes.ts';

const TOO_MANY_REQUESTS = 429;

export function isRateLimit(error: unknown): boolean {
  return error instanceof TicketError && error.cause === TOO_MANY_REQUESTS;
}

/** Fetches a file, and stops as soon as it is past the size limit. An abort rejects with the signal's reason. */
export async function download(url: string | URL, init: RequestInit = {}): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(url, init);
    if (!response.ok) {
      await response.body?.cancel();
      const { status } = response;
      const advice = status === TOO_MANY_REQUESTS ? ' It has had too many requests; try again later.' : '';
      throw new TicketError('download-failed', `The server answered with HTTP ${status}.${advice}`, {
        cause: status,
      });
    }
    return await readBody(response);
  } catch (cause) {
    const isTimeout = cause instanceof Error && cause.name === 'TimeoutError';
    if (cause instanceof TicketError || (init.signal?.aborted && !isTimeout)) throw cause;
    const reason = isTimeout ? 'the server took too long' : messageOf(cause);
    throw new TicketError('download-failed', `The download failed: ${reason.replace(/\.$/, '')}.`, { cause });
  }
}

async function readBody({ body, headers }: Response): Promise<Uint8Array<ArrayBuffer>> {
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  try {
    checkFileSize(Number(headers.get('content-length')));
    for (let size = 0, next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      checkFileSize((size += next.value.length));
      chunks.push(next.value);
    }
  } finally {
    reader?.cancel().catch(() => undefined);
  }
  return concatChunks(chunks);
}

/** A Blob would go by way of another process, and there may be too many chunks to spread into `concatBytes`. */
function concatChunks(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let end = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, end);
    end += chunk.length;
  }
  return bytes;
}
