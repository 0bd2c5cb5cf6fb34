// Finding a tab's file and having the warm reader decode it, as a page and the background both do.

import { browser } from 'wxt/browser';
import type { DecodeResult } from '../../core/model/ticket.ts';
import { findFiles } from '../capture/find-files.ts';
import { storedLists } from '../storage/stored-lists.ts';
import { readWarm } from '../warm/client.ts';
import type { FilePorts } from './head-start.ts';

export function filePorts(hasWarmReader: Promise<boolean>): FilePorts {
  return {
    findFiles,
    async readWarm([file, ...more], onPartial, signal) {
      // The view reads a pile itself, and says which file it is at.
      if (!file || more.length > 0 || !(await hasWarmReader)) return undefined;
      const lists = await storedLists(browser.storage.local);
      const result = await readWarm(file, [...lists.values()], onPartial, signal);
      return result && needsView(result) ? undefined : result;
    },
  };
}

/** The view asks for a password, and can date a ticket from print alone only while it has the file. */
function needsView({ tickets, problems }: DecodeResult): boolean {
  return (
    problems.some(({ code }) => code === 'password-required') ||
    tickets.some(
      ({ format, warnings }) => format === 'printed' && warnings.some(({ code }) => code === 'missing-year'),
    )
  );
}
