// The life of one scanner and its parser. Both are stopped when either dies or a call takes too long.

import { type Problem, TicketError } from '../model/errors.ts';
import type { FoundCode } from '../model/found-code.ts';
import { limitExceeded, LIMITS } from '../model/limits.ts';
import { ASSETS } from './assets.ts';
import type { Answer, Call } from './protocol.ts';
import { startWorker, type Thread } from './start-worker.ts';

/** After a cancellation, a step that ends within this time is worth waiting for: the worker stays warm. */
const GRACE_MILLISECONDS = 300;
/** The first step downloads 3 MB, which a slow line may take long over. */
const LOADING_SECONDS = 300;

export interface CallOptions {
  signal?: AbortSignal;
  /** Gets a page's first code as soon as it is read. */
  onFirstCode?: (code: FoundCode) => void;
}

interface PendingCall extends CallOptions {
  isLoading: boolean;
  settle(answer: Answer): void;
}

const errorOf = ({ code, message }: Problem): TicketError => new TicketError(code, message);

export class Connection {
  readonly #channel = new MessageChannel();
  /** Calls are sent at once, so that the scanner need not wait for a busy page between them. It answers in order. */
  readonly #pending: PendingCall[] = [];
  #scanner: Thread | undefined;
  #parser: Thread | undefined;
  #clock: ReturnType<typeof setTimeout> | undefined;
  #causeOfDeath: Problem | undefined;

  get isAlive(): boolean {
    return !this.#causeOfDeath;
  }

  async call(call: Call, { signal, onFirstCode }: CallOptions = {}): Promise<unknown> {
    if (this.#causeOfDeath) throw errorOf(this.#causeOfDeath);
    // The parser has the most to load, so it goes first.
    if (call.method === 'warmUp' || call.method === 'openPdf') this.#parser ??= this.#startParser();
    this.#scanner ??= this.#startScanner();
    this.#scanner.send(call);

    const onAbort = (): void => {
      if (this.#pending[0]?.signal === signal) this.#restartClock();
    };
    signal?.addEventListener('abort', onAbort);
    const reply = await new Promise<Answer>((settle) => {
      if (this.#pending.push({ isLoading: call.method === 'warmUp', signal, onFirstCode, settle }) === 1)
        this.#restartClock();
    });
    signal?.removeEventListener('abort', onAbort);
    signal?.throwIfAborted();
    if ('problem' in reply) throw errorOf(reply.problem);
    return reply.result;
  }

  #startScanner(): Thread {
    const firstFiles = this.#parser ? [ASSETS.reader, ASSETS.pdfjs.display] : [];
    const thread = startWorker(ASSETS.worker, firstFiles, {
      onReply: (reply) => {
        if ('firstCode' in reply) return this.#pending[0]?.onFirstCode?.(reply.firstCode);
        this.#pending.shift()?.settle(reply);
        this.#restartClock();
      },
      onDeath: (cause) => this.#end(cause),
    });
    const port = this.#channel.port1;
    thread.send({ assets: ASSETS, port }, [port]);
    return thread;
  }

  #startParser(): Thread {
    const thread = startWorker(ASSETS.parser, [ASSETS.pdfjs.worker], {
      onReply: (reply) => 'problem' in reply && this.#end(reply.problem),
      onDeath: (cause) => this.#end(cause),
    });
    const port = this.#channel.port2;
    thread.send({ url: ASSETS.pdfjs.worker, port }, [port]);
    return thread;
  }

  /** It runs for the call whose turn it is. */
  #restartClock(): void {
    clearTimeout(this.#clock);
    const [current] = this.#pending;
    if (!current) return;
    const seconds = current.isLoading ? LOADING_SECONDS : LIMITS.stepSeconds;
    // Loading is of use to the next job too.
    const isUnwanted = current.signal?.aborted && !current.isLoading;
    this.#clock = setTimeout(
      () => this.#end(limitExceeded(`One step of scanning took longer than the limit of ${seconds} seconds`)),
      isUnwanted ? GRACE_MILLISECONDS : seconds * 1000,
    );
  }

  #end(problem: Problem): void {
    if (this.#causeOfDeath) return;
    this.#causeOfDeath = problem;
    clearTimeout(this.#clock);
    this.#scanner?.stop();
    this.#parser?.stop();
    for (const call of this.#pending.splice(0)) call.settle({ problem });
  }
}
