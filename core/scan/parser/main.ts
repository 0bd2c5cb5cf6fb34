// The thread in which pdf.js's worker half parses a file. It talks to the scanner, over the port that it is given.
// Whoever started it hears from it only when it has to be stopped.

import { importPdfjs } from '../import-pdfjs.ts';
import type { ParserNotice, ParserStart } from '../protocol.ts';
import { crashWith, firstFiles, listen, reply } from '../in-thread.ts';
import { Guard } from './guard.ts';
import { guardedPort } from './guarded-port.ts';
import { limitPlatform } from './limit-platform.ts';

interface WorkerHalf {
  WorkerMessageHandler: { initializeFromPort(port: ReturnType<typeof guardedPort>): void };
}

async function start({ port, url }: ParserStart): Promise<void> {
  const notify = (notice: ParserNotice): void => port.postMessage(notice);
  const guard = new Guard({
    onOmission: ({ message }) => notify({ excess: message }),
    onRunaway: ({ code, message }) => reply({ problem: { code, message } }),
  });
  const { WorkerMessageHandler } = (await importPdfjs(url)) as WorkerHalf;
  limitPlatform(guard);
  WorkerMessageHandler.initializeFromPort(guardedPort(port, guard));
  notify({ isLoaded: true });
}

void Promise.allSettled(firstFiles.map(importPdfjs));
listen<ParserStart>((message) => void start(message).catch(crashWith));
