// Starts a thread, in a browser or in Node.

import { TicketError } from '../model/errors.ts';
import { limitExceeded } from '../model/limits.ts';
import { nodeProcess } from './node.ts';
import type { Call, ParserStart, Reply, ScannerStart } from './protocol.ts';

export interface Thread {
  send(message: Call | ScannerStart | ParserStart, transfer?: MessagePort[]): void;
  stop(): void;
}

export interface ThreadEvents {
  onReply(reply: Reply): void;
  onDeath(cause: TicketError): void;
}

/** A page at the limit of drawing steps needs about half of it. Pixels and streams lie outside this heap. */
const NODE_HEAP_MEGABYTES = 256;
/** Left to itself, V8 lets it grow to several times this in a long file, and is no faster for it. */
const NODE_YOUNG_MEGABYTES = 12;

const failure = (cause: string): TicketError =>
  new TicketError('scan-failed', `The scanner failed: ${cause}.`);

/**
 * A browser holds a new worker's messages back until the page has a free moment. So the files that it is to load
 * at once travel as its name.
 */
export function startWorker(url: string, firstFiles: string[], events: ThreadEvents): Thread {
  return nodeProcess
    ? startInNode(nodeProcess, url, events)
    : startInBrowser(url, JSON.stringify(firstFiles), events);
}

function startInBrowser(url: string, name: string, events: ThreadEvents): Thread {
  // A worker from another origin starts only through a script of our own origin.
  const isForeign = !url.startsWith(`${location.protocol}//${location.host}/`);
  const wrapper = isForeign
    ? URL.createObjectURL(new Blob([`import ${JSON.stringify(url)};`], { type: 'text/javascript' }))
    : undefined;
  const worker = new Worker(wrapper ?? url, { type: 'module', name });
  worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
    // pdf.js greets whoever started the worker that it finds itself in.
    if (!('targetName' in data)) events.onReply(data);
  });
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    events.onDeath(failure(event.message || `${url} could not be loaded`));
  });
  return {
    send: (message, transfer = []) => worker.postMessage(message, transfer),
    stop() {
      worker.terminate();
      if (wrapper) URL.revokeObjectURL(wrapper);
    },
  };
}

function startInNode(node: NodeJS.Process, url: string, events: ThreadEvents): Thread {
  const threads = node.getBuiltinModule('node:worker_threads');
  const worker = new threads.Worker(new URL(url), {
    resourceLimits: {
      maxOldGenerationSizeMb: NODE_HEAP_MEGABYTES,
      maxYoungGenerationSizeMb: NODE_YOUNG_MEGABYTES,
    },
    // Flags such as --input-type would stop it from starting.
    execArgv: [],
    // No code is drawn in a font of the system's, and the canvas package takes 0.2 s to list them.
    env: { ...node.env, DISABLE_SYSTEM_FONTS_LOAD: '1' },
  });
  worker.on('message', (reply: Reply) => events.onReply(reply));
  worker.on('error', (error: NodeJS.ErrnoException) =>
    events.onDeath(
      error.code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? limitExceeded(`Scanning needs more memory than the limit of ${NODE_HEAP_MEGABYTES} MiB`)
        : failure(error.message),
    ),
  );
  worker.on('exit', () => events.onDeath(failure('it stopped')));
  // An idle scanner must not keep the process alive. During a call, that call's timer does.
  worker.unref();
  return {
    send: (message, transfer) => worker.postMessage(message, transfer as never),
    stop: () => void worker.terminate(),
  };
}
