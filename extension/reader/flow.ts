// The way from a tab to a ticket. It knows no browser and no element: both come in through its ports.

import type { FileInput } from '../../core/input/read-bytes.ts';
import { toProblem } from '../../core/model/errors.ts';
import { failedWith } from '../../core/model/result.ts';
import type { DecodeResult } from '../../core/model/ticket.ts';
import {
  type Job,
  type Obstacle,
  obstacleOf,
  type PageProgress,
  type ReaderState,
  type Target,
  wantedOrigin,
} from './state.ts';

export type OnPartial = (partial: DecodeResult, progress: PageProgress) => void;

export interface ReaderPorts {
  findFiles(target: Target, signal?: AbortSignal): Promise<{ files: File[] } | { obstacle: Obstacle }>;
  /** What the visible part of the tab holds, where the browser lets it be seen. */
  scanScreen(tabId: number, signal: AbortSignal): Promise<DecodeResult | undefined>;
  /** Gives undefined where there is no warm reader, or the view has to ask the user something. */
  readWarm(files: File[], onPartial: OnPartial, signal: AbortSignal): Promise<DecodeResult | undefined>;
  isAllowed(origin: string): Promise<boolean>;
  askToAllow(origin: string): Promise<boolean>;
  onChange(state: ReaderState): void;
}

export class ReaderFlow {
  readonly #ports: ReaderPorts;
  #state: ReaderState;
  /** The work under way. Whatever starts later overtakes it. */
  #work = new AbortController();
  #files: File[] = [];

  constructor(ports: ReaderPorts, target: Target) {
    this.#ports = ports;
    this.#state = { step: 'idle', target };
  }

  get state(): ReaderState {
    return this.#state;
  }

  /** What the result was read from. There are none after a scan of the screen. */
  get files(): File[] {
    return this.#files;
  }

  /** Shows a job's tickets again, or looks anew if it has none or may now read the file itself. */
  async resume(job: Job, files: File[]): Promise<void> {
    const signal = this.#overtake();
    const origin = wantedOrigin(job);
    const isAllowedNow = origin !== undefined && (await this.#ports.isAllowed(origin));
    if (signal.aborted) return;
    if (job.step !== 'read' || job.result.tickets.length === 0 || isAllowedNow) return this.look(job.target);
    this.#files = files;
    this.#enter(job);
  }

  async look(target: Target): Promise<void> {
    const signal = this.#overtake();
    this.#enter({ step: 'looking', target });
    const found = await this.#ports.findFiles(target, signal).catch((error: unknown) => ({ error }));
    if (signal.aborted) return;
    if ('files' in found) return this.#read(found.files, signal);
    if ('error' in found)
      return this.#enter({
        step: 'read',
        target,
        result: failedWith(toProblem(found.error, 'download-failed')),
      });
    const { obstacle } = found;
    if (target.isLink && obstacle.kind === 'needs-permission')
      this.#enter({ step: 'needs-permission', target, obstacle });
    else await this.#scanScreen(obstacle);
  }

  /** Asks for the site that the file is on. The question must come first, while the click still counts. */
  async allow(): Promise<void> {
    const state = this.#state;
    const origin = wantedOrigin(state);
    if (origin === undefined) return;
    const isAllowed = await this.#ports.askToAllow(origin);
    if (this.#state !== state) return;
    if (isAllowed) await this.look(state.target);
    else await this.scanInstead();
  }

  async scanInstead(): Promise<void> {
    if (this.#state.step === 'needs-permission') await this.#scanScreen(this.#state.obstacle);
  }

  /** Files that the user dropped or pasted. */
  give(files: FileInput[]): void {
    this.#overtake();
    this.#enter({ step: 'reading', target: this.#state.target, by: 'view', files });
  }

  /** The view has read these files, or its camera has read none. What was said of the tab no longer holds. */
  onRead(result: DecodeResult, files: File[]): void {
    this.#overtake();
    this.#files = files;
    this.#enter({ step: 'read', target: this.#state.target, result });
  }

  /** The view has read the same tickets again, with new keys or another year. */
  onRevised(result: DecodeResult): void {
    const state = this.#state;
    if (state.step === 'read')
      this.#enter({ step: 'read', target: state.target, result, obstacle: obstacleOf(state) });
  }

  async #read(files: File[], signal: AbortSignal): Promise<void> {
    const reading = { step: 'reading', target: this.#state.target, by: 'warm-reader' } as const;
    this.#enter(reading);
    const onPartial: OnPartial = (partial, progress) => {
      if (!signal.aborted) this.#enter({ ...reading, partial, progress });
    };
    const result = await this.#ports.readWarm(files, onPartial, signal).catch(() => undefined);
    if (signal.aborted) return;
    if (result) this.onRead(result, files);
    else this.give(files);
  }

  async #scanScreen(obstacle: Obstacle): Promise<void> {
    const signal = this.#overtake();
    const { target } = this.#state;
    this.#enter({ step: 'looking', target });
    const result = await this.#ports.scanScreen(target.tabId, signal).catch(() => undefined);
    if (signal.aborted) return;
    this.#enter(
      result?.tickets.length
        ? { step: 'read', target, result, obstacle }
        : { step: 'obstacle', target, obstacle },
    );
  }

  #overtake(): AbortSignal {
    this.#work.abort();
    this.#work = new AbortController();
    this.#files = [];
    return this.#work.signal;
  }

  #enter(state: ReaderState): void {
    this.#state = state;
    this.#ports.onChange(state);
  }
}
