// Gets the file that the user pointed at, in whichever way the browser allows. Only a click in the menu and the
// extension's own pages lead here, so no web page can make it fetch.

import { browser } from 'wxt/browser';
import { fromBase64 } from '../../core/binary/bytes.ts';
import { TicketError } from '../../core/model/errors.ts';
import { download } from '../../core/input/download.ts';
import { kindOf } from '../../core/input/file-kind.ts';
import { LIMITS } from '../../core/model/limits.ts';
import { decodeText, isWebPage } from '../../core/binary/text.ts';
import type { Obstacle, Target } from '../reader/state.ts';
import { fileOf } from '../storage/packed-file.ts';
import { fetchInPage, surveyPage } from './in-page.ts';

const TIMEOUT = 60_000;
const MOST_EMBEDDED = 10;
const FETCHABLE = /^(https?|file|blob|data):/;
export const FILE_ORIGIN = 'file:///*';

/** A file past the size limit is a TicketError. */
export async function findFiles(target: Target): Promise<{ files: File[] } | { obstacle: Obstacle }> {
  const obstacles: Obstacle[] = [];
  const files: File[] = [];
  const tried = new Set<string>();
  const take = async (urls: string[]): Promise<void> => {
    for (const url of urls.filter((each) => FETCHABLE.test(each) && !tried.has(each))) {
      tried.add(url);
      const found = await fetchFile(url, target);
      if (found instanceof Uint8Array) files.push(fileOf(found, nameIn(url)));
      else obstacles.push(found);
    }
  };
  const { tabId, frameId = 0, frameUrl, pageUrl } = target;
  for (const url of target.urls) if (files.length === 0) await take([url]);
  if (files.length === 0 && !target.isLink) {
    if (frameUrl && frameUrl !== pageUrl)
      await take(frameId > 0 ? await addressesIn(tabId, frameId, frameUrl) : [frameUrl]);
    if (files.length === 0) await take(await addressesIn(tabId, 0, pageUrl));
  }
  return files.length > 0
    ? { files }
    : {
        obstacle: obstacles.find(({ kind }) => kind === 'needs-permission') ??
          obstacles[0] ?? { kind: 'no-file' },
      };
}

/** What the tab shows, as a PNG. Undefined where the browser forbids it, or when another tab is in front. */
export async function captureTab(tabId: number): Promise<Uint8Array | undefined> {
  try {
    const { active, windowId } = await browser.tabs.get(tabId);
    return active
      ? fromDataUrl(await browser.tabs.captureVisibleTab(windowId, { format: 'png' }))
      : undefined;
  } catch {
    return undefined;
  }
}

/** The frame's own address, or the files in it if it is a web page: requesting that again could repeat what it did. */
async function addressesIn(tabId: number, frameId: number, url = ''): Promise<string[]> {
  // Firefox lets no script into its PDF viewer, so there is no survey.
  const survey = await runInTab(tabId, frameId, surveyPage, []);
  return survey?.isHtml ? [...new Set(survey.embedded)].slice(0, MOST_EMBEDDED) : [url];
}

async function fetchFile(url: string, target: Target): Promise<Uint8Array | Obstacle> {
  let obstacle: Obstacle | undefined;
  // Either way may lack the login that the other has.
  for (const attempt of [fetchHere, fetchThroughTab]) {
    const bytes = await attempt(url, target);
    if (bytes && (kindOf(bytes) !== 'other' || !isWebPage(decodeText(bytes.subarray(0, 4096)) ?? '')))
      return bytes;
    if (bytes) obstacle = { kind: 'web-page' };
  }
  return obstacle ?? (await missingAccess(url, target)) ?? { kind: 'not-fetched' };
}

async function fetchHere(url: string): Promise<Uint8Array | undefined> {
  if (url.startsWith('blob:')) return undefined;
  try {
    // Without no-store the ticket would be written to the browser's cache.
    return await download(url, {
      credentials: 'include',
      cache: 'no-store',
      signal: AbortSignal.timeout(TIMEOUT),
    });
  } catch (error) {
    if (error instanceof TicketError && error.code === 'limit-exceeded') throw error;
    return undefined;
  }
}

async function fetchThroughTab(url: string, { tabId, frameId = 0 }: Target): Promise<Uint8Array | undefined> {
  // A frame that shows a PDF takes no script, but the page that made its blob does.
  for (const frame of new Set([frameId, 0])) {
    const dataUrl = await runInTab(tabId, frame, fetchInPage, [url, LIMITS.fileBytes, TIMEOUT]);
    if (dataUrl) return fromDataUrl(dataUrl);
  }
  return undefined;
}

async function missingAccess(url: string, { pageUrl = '', isLink }: Target): Promise<Obstacle | undefined> {
  const { protocol, hostname, origin: site } = new URL(url);
  const isLocal = protocol === 'file:';
  if (isLocal && !(await browser.extension.isAllowedFileSchemeAccess())) return { kind: 'local-file' };
  if (!isLocal && !protocol.startsWith('http')) return undefined;
  // The click gave access to the tab's own site, except in Firefox's PDF viewer.
  if (!isLocal && URL.parse(pageUrl)?.origin === site && (isLink || !import.meta.env.FIREFOX))
    return undefined;
  const origin = isLocal ? FILE_ORIGIN : `${protocol}//${hostname}/*`;
  return (await browser.permissions.contains({ origins: [origin] }))
    ? undefined
    : { kind: 'needs-permission', origin };
}

async function runInTab<Args extends unknown[], Result>(
  tabId: number,
  frameId: number,
  func: (...args: Args) => Result,
  args: Args,
): Promise<Awaited<Result> | undefined> {
  try {
    const [injection] = await browser.scripting.executeScript({
      target: { tabId, frameIds: [frameId] },
      func,
      args,
      injectImmediately: true,
    });
    return injection?.result as Awaited<Result> | undefined;
  } catch {
    return undefined;
  }
}

function fromDataUrl(url: string): Uint8Array {
  return fromBase64(url.slice(url.lastIndexOf(',') + 1));
}

/** The end of the address, where that looks like a file's name. */
function nameIn(url: string): string {
  return /^(?:https?|file):[^?#]*\/([\w.-]{1,80}\.[a-z]{2,8})(?:[?#]|$)/i.exec(url)?.[1] ?? 'ticket';
}
