// The one scanner that everything on a page or in a process shares. It stays warm, and is replaced if it hangs or dies.

import { TicketError } from '../errors.ts';
import { limitExceeded, LIMITS } from '../input/limits.ts';
import { ASSETS } from './assets.ts';
import type { Reply, Scanner } from './protocol.ts';
import { startWorker, type Thread } from './start-worker.ts';

/** After a cancellation, a step that ends within this time is worth waiting for: the worker stays warm. */
const GRACE_MILLISECONDS = 300;
/** The first step downloads 3 MB, which a slow line may take long over. */
const LOADING_SECONDS = 300;

let thread: Thread | undefined;
let settle: ((reply: Reply) => void) | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Runs `job` when those before it are done. With `signal` aborted, it rejects at once with the signal's reason. */
export function withScanner<T>(job: (scanner: Scanner) => Promise<T>, signal?: AbortSignal): Promise<T> {
  const turn = queue.then(() => job(scannerFor(signal)));
  queue = turn.catch(() => undefined);
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal?.reason as Error);
    if (signal?.aborted) onAbort();
    signal?.addEventListener('abort', onAbort);
    void turn.then(resolve, reject).finally(() => signal?.removeEventListener('abort', onAbort));
  });
}

/** Starts the scanner while a file is still on its way. A failure shows when that file is scanned. */
export function warmUp(): void {
  withScanner((scanner) => scanner.warmUp()).catch(() => undefined);
}

function scannerFor(signal: AbortSignal | undefined): Scanner {
  const method =
    <Name extends keyof Scanner>(name: Name) =>
    (...args: Parameters<Scanner[Name]>) =>
      call(name, args, signal) as ReturnType<Scanner[Name]>;
  return {
    warmUp: method('warmUp'),
    scanImage: method('scanImage'),
    openPdf: method('openPdf'),
    scanPage: method('scanPage'),
    readText: method('readText'),
    draw: method('draw'),
    // A cancelled job must still let go of its PDF, unless the worker went and took it along.
    async closePdf() {
      if (thread) await call('closePdf', [], undefined);
    },
  };
}

function discard(error: TicketError): void {
  const dead = thread;
  thread = undefined;
  dead?.stop();
  settle?.({ problem: { code: error.code, message: error.message } });
}

function start(): Thread {
  const started = startWorker({
    onReply: (reply) => thread === started && settle?.(reply),
    onDeath: (cause) =>
      thread === started && discard(new TicketError('scan-failed', `The scanner failed: ${cause}.`)),
  });
  return started;
}

async function call(
  method: keyof Scanner,
  args: unknown[],
  signal: AbortSignal | undefined,
): Promise<unknown> {
  signal?.throwIfAborted();
  thread ??= start();
  const seconds = method === 'warmUp' ? LOADING_SECONDS : LIMITS.stepSeconds;
  const giveUp = (): void =>
    discard(limitExceeded(`One step of scanning took longer than the limit of ${seconds} seconds`));
  let timer = setTimeout(giveUp, seconds * 1000);
  const onAbort = (): void => {
    clearTimeout(timer);
    // Loading is of use to the next job too.
    timer = setTimeout(giveUp, method === 'warmUp' ? seconds * 1000 : GRACE_MILLISECONDS);
  };
  signal?.addEventListener('abort', onAbort);
  try {
    const reply = await new Promise<Reply>((resolve) => {
      settle = resolve;
      thread?.send({ method, args, assets: ASSETS });
    });
    signal?.throwIfAborted();
    if ('problem' in reply) throw new TicketError(reply.problem.code, reply.problem.message);
    return reply.result;
  } finally {
    settle = undefined;
    clearTimeout(timer);
    signal?.removeEventListener('abort', onAbort);
  }
}
