// What a worker's entry needs, in a browser or in Node.

import { nodeProcess } from './node.ts';
import type { Reply } from './protocol.ts';

const nodePort = nodeProcess?.getBuiltinModule('node:worker_threads').parentPort;

/** What start-worker.ts says that this thread will need. A failure to load one shows when it is used. */
export const firstFiles = nodePort ? [] : (JSON.parse(self.name) as string[]);

export function listen<Message>(onMessage: (message: Message) => void): void {
  if (!nodePort) return addEventListener('message', (event: MessageEvent<Message>) => onMessage(event.data));
  // pdf.js leaves promises rejected when a file is damaged, which would end a thread of Node's.
  nodeProcess?.on('unhandledRejection', () => undefined);
  nodePort.on('message', onMessage);
}

export function reply(message: Reply): void {
  if (nodePort) nodePort.postMessage(message);
  else postMessage(message);
}

/** Thrown from a task of its own, an error reaches whoever started the thread, who replaces it. */
export function crashWith(error: unknown): void {
  setTimeout(() => {
    throw error;
  });
}
