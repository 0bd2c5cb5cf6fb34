// Chromium takes up to half a second to open a popup. The background finds and reads the file meanwhile, and the page
// takes over what it has. They meet on a channel that only the extension's own origin can open. Each holds a lock for
// as long as it takes part, so that the other learns when it has closed or been stopped.

import { type Problem, TicketError, toProblem } from '../../core/model/errors.ts';
import type { DecodeResult } from '../../core/model/ticket.ts';
import type { OnPartial, ReaderPorts } from './flow.ts';
import type { Target } from './state.ts';

export type FilePorts = Pick<ReaderPorts, 'findFiles' | 'readWarm'>;

/** All that the background has so far. */
interface Report {
  found?: Awaited<ReturnType<FilePorts['findFiles']>>;
  problem?: Problem;
  partial?: Parameters<OnPartial>;
  end?: { result?: DecodeResult };
}

/** The file is let go if no page has come for it by then. */
const PATIENCE_MILLISECONDS = 15_000;

const namesFor = (id: string): Record<'channel' | 'leader' | 'follower', string> => ({
  channel: `head-start:${id}`,
  leader: `head-start-leader:${id}`,
  follower: `head-start-follower:${id}`,
});

/** Settles when the page that took over has no more use for it. */
export async function lead(id: string, target: Target, ports: FilePorts): Promise<void> {
  const names = namesFor(id);
  const channel = new BroadcastChannel(names.channel);
  const work = new AbortController();
  const patience = setTimeout(() => work.abort(), PATIENCE_MILLISECONDS);
  const report: Report = {};
  let isFollowed = false;
  const tell = (news: Report): void => {
    Object.assign(report, news);
    if (isFollowed && !work.signal.aborted) channel.postMessage(report);
  };
  channel.addEventListener('message', () => {
    isFollowed = true;
    clearTimeout(patience);
    tell({});
    void navigator.locks.request(names.follower, () => work.abort());
  });
  await navigator.locks.request(names.leader, async () => {
    void findAndRead(target, ports, tell, work.signal);
    await abortOf(work.signal);
    channel.close();
  });
}

async function findAndRead(
  target: Target,
  ports: FilePorts,
  tell: (news: Report) => void,
  signal: AbortSignal,
): Promise<void> {
  try {
    const found = await ports.findFiles(target);
    tell({ found });
    if (!('files' in found)) return;
    const reading = ports.readWarm(found.files, (...partial) => tell({ partial }), signal);
    tell({ partial: undefined, end: { result: await reading.catch(() => undefined) } });
  } catch (error) {
    tell({ problem: toProblem(error, 'download-failed') });
  }
}

/** The page's ports. Whatever the background has not done, or was stopped in, `own` does. */
export function withHeadStart(own: FilePorts): FilePorts {
  const taken = new Set<string>();
  const followers = new WeakMap<File[], Follower>();
  return {
    async findFiles(target, signal) {
      const id = target.headStart;
      // A second look, as after a permission was given, is the page's own.
      if (id === undefined || taken.has(id)) return own.findFiles(target);
      taken.add(id);
      const follower = new Follower(id, signal);
      const { found, problem } = await follower.until((report) => Boolean(report.found ?? report.problem));
      if (found && 'files' in found) followers.set(found.files, follower);
      else follower.leave();
      if (problem) throw new TicketError(problem.code, problem.message);
      signal?.throwIfAborted();
      return found ?? own.findFiles(target);
    },
    async readWarm(files, onPartial, signal) {
      const follower = followers.get(files);
      const report = await follower?.until(({ partial, end }) => {
        if (partial) onPartial(...partial);
        return end !== undefined;
      });
      follower?.leave();
      return report?.end ? report.end.result : own.readWarm(files, onPartial, signal);
    },
  };
}

class Follower {
  readonly #stay = new AbortController();
  #report: Report = {};
  #onChange = (): void => undefined;

  constructor(id: string, signal?: AbortSignal) {
    const names = namesFor(id);
    const channel = new BroadcastChannel(names.channel);
    channel.addEventListener('message', ({ data }: MessageEvent<Report>) => {
      this.#report = data;
      this.#onChange();
    });
    signal?.addEventListener('abort', () => this.leave());
    void navigator.locks.request(names.leader, () => this.leave());
    void navigator.locks.request(names.follower, async () => {
      channel.postMessage('here');
      await abortOf(this.#stay.signal);
      channel.close();
    });
  }

  /** Gives the first report that is enough, or the last one if no more will come. */
  until(isEnough: (report: Report) => boolean): Promise<Report> {
    return new Promise((resolve) => {
      this.#onChange = () => {
        if (this.#stay.signal.aborted || isEnough(this.#report)) resolve(this.#report);
      };
      this.#onChange();
    });
  }

  leave(): void {
    this.#stay.abort();
    this.#onChange();
  }
}

function abortOf(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) =>
    signal.aborted ? resolve(undefined) : signal.addEventListener('abort', resolve),
  );
}
