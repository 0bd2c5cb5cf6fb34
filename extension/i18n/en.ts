export const en = {
  /** These become the manifest's _locales. */
  manifest: {
    description: 'Reads the barcode on a rail ticket and shows what it says. Nothing leaves your device.',
    decodeTicket: 'Decode ticket',
    decodeTab: 'Decode the ticket in this tab',
  },

  reader: 'Read a ticket',
  trips: 'My trips',
  options: 'Options',
  fullPage: 'Full page',
  scanAgain: 'Scan this tab again',
  looking: 'Looking for the ticket…',
  save: 'Save',
  saved: 'Saved',
  saveAll: 'Save all',
  storageFailed: 'It could not be stored. The storage may be full; nothing that was saved before is lost.',

  why: {
    'needs-permission': (site: string): string => `To read the file, ticket-view needs access to ${site}.`,
    'local-file': (): string =>
      'To read local files, turn on “Allow access to file URLs” for this extension, or drop the file here.',
    'not-fetched': (): string =>
      'The file could not be fetched again. Its link may have expired, or lead to another site: open it in a tab, or save it.',
    'web-page': (): string => 'The address gave a web page, perhaps a login, and not the ticket.',
    'no-file': (): string => 'This tab holds no ticket file.',
  },
  allow: (site: string): string => `Allow ${site}`,
  localFiles: 'local files',
  scanInstead: 'Scan the visible tab instead',
  scannedScreen:
    'This was read from the visible part of the tab, so other pages and the printed timetable are missing.',
  nothingOnScreen:
    'No ticket barcode is visible in the tab. Scroll or zoom to it and scan again, or drop the file here.',

  upcoming: 'Upcoming',
  past: 'Past',
  noTrips: 'No tickets are saved yet. Read a ticket and choose “Save”.',
  delete: 'Delete',
  deleteAll: 'Delete all',
  confirmDelete: 'Delete this ticket from My trips?',
  confirmDeleteAll: 'Delete all saved tickets?',
  backUp: 'Back up',
  restore: 'Restore',
  restored: (count: number): string => `Tickets restored: ${count}.`,
  notBackup: 'This file is not a backup of My trips.',
  unreadable: 'A saved ticket cannot be read. It is kept, and goes into backups.',

  lists: 'Keys and station names',
  listsHint: 'Public lists, fetched whole and refreshed weekly. The requests say nothing about your tickets.',
  listNames: {
    uic: "UIC's public keys",
    rsp6: 'RSP6 keys (Great Britain)',
    stations: "Hungary's stations (Wikidata, CC0)",
  },
  listState: (count: number, date: string): string => `${count} entries, ${date}`,
  notDownloaded: 'Not downloaded',
  download: 'Download',
  downloading: 'Downloading…',
  downloadFailed: (list: string): string => `Not downloaded: ${list}. What you already had is kept.`,
  downloaded:
    'The lists are up to date. A key that is still unknown is not in them; its file can be imported in the options.',
  permissionRefused: 'The lists cannot be downloaded without access to their sites.',
  importFiles: 'Import files',
  importHint:
    'A key list, a station list, a VDV certificate, or a PEM or DER certificate named like 1080-00002.der.',
  importFailed: (file: string): string => `${file} holds no usable key or station.`,
  skipped: (file: string, count: number): string => `${file}: entries skipped: ${count}.`,
  remove: 'Remove',
  sites: 'Sites you have allowed',
  noSites: 'None. Access is asked for one site at a time, when a ticket needs it.',
  privacy: 'Privacy',
  privacyText: [
    'Tickets are read on this device. Nothing from a ticket is sent anywhere.',
    'A result stays in memory until its tab closes. Nothing from a ticket is written to disk unless you save or export it.',
  ],
  permissions: {
    activeTab: 'Reads the file in the tab, or what the tab shows, when you ask for it.',
    contextMenus: 'Adds “Decode ticket” to the context menu.',
    scripting:
      'Finds embedded files and fetches them as the page would, only in the tab that you asked about.',
    storage: 'Keeps results in memory, and keys and saved tickets on this device.',
  },
};

export type Messages = typeof en;
