// Where the reader stands, between a click and a ticket.

import type { FileInput } from '../../core/input/read-bytes.ts';
import type { DecodeResult } from '../../core/model/ticket.ts';

export interface Target {
  tabId: number;
  /** The tab's address when it was asked. Once the tab has moved on, the job is stale. */
  pageUrl?: string;
  frameId?: number;
  frameUrl?: string;
  /** The link, image or PDF that was right-clicked. With none, the frame and then the tab are searched. */
  urls: string[];
  /** A link's file is not on the screen, so scanning the tab cannot stand in for a permission. */
  isLink?: boolean;
  /** Names the work that the background has begun on it. */
  headStart?: string;
}

/** Why the file itself could not be had. */
export type Obstacle =
  | { kind: 'needs-permission'; origin: string }
  | { kind: 'local-file' | 'not-fetched' | 'web-page' | 'no-file' };

/** A state that outlives the page. One that is still `looking` is taken up again. */
export type Job = { target: Target } & (
  | { step: 'looking' }
  | { step: 'needs-permission'; obstacle: Obstacle & { kind: 'needs-permission' } }
  /** With an obstacle, the result is from the visible tab and not from the file. */
  | { step: 'read'; result: DecodeResult; obstacle?: Obstacle }
  /** The visible tab had no ticket either. */
  | { step: 'obstacle'; obstacle: Obstacle }
);

export type ReaderState =
  | Job
  | { step: 'idle'; target: Target }
  /** `partial` holds the tickets that the warm reader has found so far. */
  | { step: 'reading'; target: Target; by: 'warm-reader'; partial?: DecodeResult; progress?: PageProgress }
  | { step: 'reading'; target: Target; by: 'view'; files: FileInput[] };

export interface PageProgress {
  page: number;
  pages: number;
}

export function obstacleOf(state: ReaderState | undefined): Obstacle | undefined {
  return state && 'obstacle' in state ? state.obstacle : undefined;
}

/** The site that the user could allow, for the file itself to be read. */
export function wantedOrigin(state: ReaderState | undefined): string | undefined {
  const obstacle = obstacleOf(state);
  return obstacle?.kind === 'needs-permission' ? obstacle.origin : undefined;
}
