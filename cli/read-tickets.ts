// Reads the tickets of the files and folders that the command is given.

import { decodeFile } from '../core/decode/decode-file.ts';
import type { FileOptions } from '../core/decode/options.ts';
import { mergeResults } from '../core/journey/journey.ts';
import { type ProblemCode, toProblem } from '../core/model/errors.ts';
import { failedWith } from '../core/model/result.ts';
import type { DecodeResult } from '../core/model/ticket.ts';
import { filesIn, readInput } from './files.ts';
import { clearProgress, showProgress } from './terminal.ts';

/** Files that are plainly something else. In a folder they are named, but are no failure. */
const OTHER_FILES = new Set<ProblemCode>(['unsupported-file', 'not-a-ticket', 'empty-file']);

export async function readTickets(
  paths: string[],
  options: FileOptions,
): Promise<{ result: DecodeResult; isDone: boolean }> {
  const inputs = await Promise.all(
    paths.map(async (path) => ({ path, files: (await filesIn(path)) ?? [path] })),
  );
  const total = inputs.flatMap(({ files }) => files).length;
  let started = 0;
  const groups: DecodeResult[][] = [];
  for (const { path, files } of inputs) {
    const results: DecodeResult[] = [];
    for (const file of files)
      results.push(await decodePath(file, total > 1 ? `${++started}/${total} ${file}` : file, options));
    if (files.length === 0)
      results.push(failedWith({ code: 'empty-file', message: 'The folder holds no file.', file: path }));
    groups.push(results);
  }
  clearProgress();
  return { result: mergeResults(groups.flat()), isDone: groups.every(isRead) };
}

function isRead(results: DecodeResult[]): boolean {
  const without = results.filter(({ tickets }) => tickets.length === 0);
  return (
    without.length < results.length &&
    without.every(({ problems }) => problems.every(({ code }) => OTHER_FILES.has(code)))
  );
}

async function decodePath(file: string, label: string, options: FileOptions): Promise<DecodeResult> {
  // Whoever types a payload needs the line.
  if (file !== '-') showProgress(`Reading ${label}`);
  const onProgress: FileOptions['onProgress'] = ({ page, pages }) =>
    showProgress(`Reading ${label}, page ${page} of ${pages}`);
  const result = await readInput(file).then(
    (bytes) => decodeFile(bytes, { ...options, onProgress: process.stderr.isTTY ? onProgress : undefined }),
    (error: unknown) => failedWith(toProblem(error, 'unreadable-file')),
  );
  return { ...result, problems: result.problems.map((problem) => ({ ...problem, file })) };
}
