// What a page and the warm reader say to each other: one port a reading.

import type { DecodeResult } from '../../core/model/ticket.ts';
import type { PageProgress } from '../reader/state.ts';
import type { StoredList } from '../storage/stored-lists.ts';
import type { PackedFile } from '../storage/packed-file.ts';

export const PORT_NAME = 'warm-reader';

export interface WarmRequest {
  file: PackedFile;
  /** An offscreen document cannot reach the storage. */
  lists: StoredList[];
}

/** With `progress`, more is to come. */
export interface WarmReply {
  result: DecodeResult;
  progress?: PageProgress;
}
