// Starts the scanner's thread, in a browser or in Node.

import { ASSETS } from './assets.ts';
import { nodeProcess } from './node.ts';
import type { Call, Reply } from './protocol.ts';

export interface Thread {
  send(call: Call): void;
  stop(): void;
}

export interface ThreadEvents {
  onReply(reply: Reply): void;
  onDeath(cause: string): void;
}

/** The scanner's own data is far smaller; pixels lie outside this heap. */
const NODE_HEAP_MEGABYTES = 384;

export function startWorker(events: ThreadEvents): Thread {
  return nodeProcess ? startInNode(nodeProcess, events) : startInBrowser(events);
}

function startInBrowser(events: ThreadEvents): Thread {
  // A worker from another origin starts only through a script of our own origin.
  const isForeign = !ASSETS.worker.startsWith(`${location.protocol}//${location.host}/`);
  const wrapper = isForeign
    ? URL.createObjectURL(new Blob([`import ${JSON.stringify(ASSETS.worker)};`], { type: 'text/javascript' }))
    : undefined;
  const worker = new Worker(wrapper ?? ASSETS.worker, { type: 'module', name: 'ticket-view' });
  worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
    // pdf.js greets whoever started the worker that it finds itself in.
    if ('result' in data || 'problem' in data) events.onReply(data);
  });
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    events.onDeath(event.message || `${ASSETS.worker} could not be loaded`);
  });
  return {
    send: (call) => worker.postMessage(call),
    stop() {
      worker.terminate();
      if (wrapper) URL.revokeObjectURL(wrapper);
    },
  };
}

function startInNode(node: NodeJS.Process, events: ThreadEvents): Thread {
  const threads = node.getBuiltinModule('node:worker_threads');
  const worker = new threads.Worker(new URL(ASSETS.worker), {
    resourceLimits: { maxOldGenerationSizeMb: NODE_HEAP_MEGABYTES },
    // Flags such as --input-type would stop it from starting.
    execArgv: [],
  });
  worker.on('message', (reply: Reply) => events.onReply(reply));
  worker.on('error', (error: Error) => events.onDeath(error.message));
  worker.on('exit', () => events.onDeath('it stopped'));
  // An idle scanner must not keep the process alive. During a call, that call's timer does.
  worker.unref();
  return { send: (call) => worker.postMessage(call), stop: () => void worker.terminate() };
}
