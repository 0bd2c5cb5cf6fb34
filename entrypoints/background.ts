// Notes what was right-clicked, starts on it, and opens the popup, which does the rest.

import { browser, type Browser } from 'wxt/browser';
import { defineBackground } from 'wxt/utils/define-background';
import { filePorts } from '../extension/reader/file-ports.ts';
import { lead } from '../extension/reader/head-start.ts';
import type { Target } from '../extension/reader/state.ts';
import { forgetJob, loadJob, storeJob } from '../extension/storage/jobs.ts';
import { startWarmReader } from '../extension/warm/document.ts';

const MENU_ID = 'decode-ticket';
const PDF_VIEWER = 'chrome-extension://mhjfbmdgcfjbbpaeojofohoefgiehjai/';

async function createMenu(): Promise<void> {
  await browser.contextMenus.removeAll();
  browser.contextMenus.create({
    id: MENU_ID,
    title: browser.i18n.getMessage('decodeTicket'),
    // A PDF in a tab is a frame to Chromium and a page to Firefox.
    contexts: ['link', 'image', 'frame', 'page'],
  });
}

async function onMenuClick(
  info: Browser.contextMenus.OnClickData,
  clickedTab?: Browser.tabs.Tab,
): Promise<void> {
  const hasWarmReader = startWarmReader();
  // Chromium's PDF viewer may report a tab of its own, which has no id.
  const [tab] =
    (clickedTab?.id ?? -1) >= 0
      ? [clickedTab]
      : await browser.tabs.query({ active: true, lastFocusedWindow: true });
  if (tab?.id === undefined) return;
  const image = info.mediaType === 'image' ? info.srcUrl : undefined;
  // In the PDF viewer `srcUrl` is an internal address; the file's is `frameUrl`.
  const pdf = !info.linkUrl && info.srcUrl?.startsWith(PDF_VIEWER) ? info.frameUrl : undefined;
  const target: Target = {
    tabId: tab.id,
    pageUrl: tab.url,
    frameId: info.frameId,
    frameUrl: info.frameUrl,
    urls: [info.linkUrl, image, pdf].filter((url) => url !== undefined),
    isLink: info.linkUrl !== undefined,
  };
  // Firefox has no warm reader, and a local file is left to the page, which may have to ask for access.
  const isLocal = [tab.url, ...target.urls].some((url) => url?.startsWith('file:'));
  if (!import.meta.env.FIREFOX && !isLocal) {
    target.headStart = crypto.randomUUID();
    void lead(target.headStart, target, filePorts(hasWarmReader));
  }
  // Firefox opens a popup only while the click is still being handled, so the two are started together.
  const [, isOpen] = await Promise.all([storeJob(tab.id, { step: 'looking', target }), openPopup()]);
  if (!isOpen) await openFullPage(tab.id);
}

async function openPopup(): Promise<boolean> {
  try {
    await browser.action.openPopup();
    return true;
  } catch {
    return false;
  }
}

function openFullPage(tabId: number): Promise<unknown> {
  return browser.tabs.create({ url: `/page.html?tab=${tabId}` });
}

/** The prompt for a permission closes the popup that asked. Opened again, it carries on. */
async function onPermissionAdded(): Promise<void> {
  const [tab] = await browser.tabs.query({ active: true, lastFocusedWindow: true });
  const pages = await browser.runtime.getContexts({});
  const isStillThere = pages.some(({ contextType, tabId }) => contextType === 'POPUP' || tabId === tab?.id);
  if (tab?.id === undefined || isStillThere || !(await loadJob(tab.id))) return;
  // Before version 149, Firefox opens a popup only on a gesture of the user's.
  if (!(await openPopup())) await openFullPage(tab.id);
}

export default defineBackground(() => {
  browser.runtime.onInstalled.addListener(({ reason }) => {
    if (reason === 'install') void browser.tabs.create({ url: '/welcome.html' });
  });
  browser.permissions.onAdded.addListener(() => void onPermissionAdded());
  browser.tabs.onRemoved.addListener((tabId) => void forgetJob(tabId));
  // Firefox for Android has no context menus. There the toolbar button is the way in.
  if (!browser.contextMenus) return;
  browser.runtime.onInstalled.addListener(() => void createMenu());
  browser.runtime.onStartup.addListener(() => void createMenu());
  browser.contextMenus.onClicked.addListener((info, tab) => void onMenuClick(info, tab));
});
