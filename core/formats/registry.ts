import type { Format } from './format.ts';
import * as list from './list.ts';

type RecordOf<F> = F extends Format<infer Name, infer Details> ? { format: Name; details: Details } : never;

/** A format's name with its whole record. */
export type FormatRecord = RecordOf<(typeof list)[keyof typeof list]>;

export const FORMATS: readonly Format<string, unknown>[] = Object.values(list);
