// Reads a PDF's pages as sheets: each with its timetables, its price, and the barcodes that lie on it.

import type { FoundCode } from '../model/found-code.ts';
import { LIMITS } from '../model/limits.ts';
import type { PageText } from '../model/page-text.ts';
import type { Ticket } from '../model/ticket.ts';
import { findTimes } from '../reference/wording/times.ts';
import { pause } from './pace.ts';
import { Layout } from './page/layout.ts';
import { joinOverleaf } from './page/overleaf.ts';
import { isTooLong, type Sheet, sheetsOf } from './page/sheets.ts';
import { type Purchase, purchaseOn } from './purchase.ts';
import { readTimetables, type SheetReading } from './timetable/read-timetables.ts';

/** A barcode on a page, with the ticket that it is, if any. Those of one page come in its reading order. */
export interface Sighting {
  code?: FoundCode;
  page: number;
  ticket?: Ticket;
}

export interface ReadSheet extends SheetReading, Purchase {
  sheet: Pick<Sheet, 'page'>;
  /** Worked out when it is first asked for. */
  layout(): Layout;
  sightings: Sighting[];
  /** Those whose barcodes lie on it. */
  tickets: Ticket[];
}

interface JoinedSheet {
  sheet: Sheet;
  parts: Sheet[];
}

/** In pages. */
const LONGEST_TABLE = 4;
/** In a whole document: twenty for each page that it may have. */
const MOST_TIMES = 20 * LIMITS.pages;

function ticketsOf(sightings: Sighting[]): Ticket[] {
  return [...new Set(sightings.flatMap(({ ticket }) => ticket ?? []))];
}

export async function readDocument(pages: PageText[], sightings: Sighting[]): Promise<ReadSheet[]> {
  const byPage = new Map(sightings.map(({ page }): [number, Sighting[]] => [page, []]));
  for (const sighting of sightings) byPage.get(sighting.page)?.push(sighting);
  const all = ticketsOf(sightings);
  const read: ReadSheet[] = [];
  let timesLeft = MOST_TIMES;
  for (const { sheet, parts } of joinTables(sheetsIn(pages), byPage)) {
    timesLeft -= timesOn(sheet).length;
    const here = [...new Set(parts.flatMap(({ page }) => byPage.get(page) ?? []))];
    const halves = timesLeft < 0 ? undefined : await readHalves(sheet, here, all);
    const purchases = parts.map(({ lines }) => (halves ? {} : purchaseOn(lines)));
    const purchase = {
      price: purchases.find(({ price }) => price)?.price,
      orderNumber: purchases.find(({ orderNumber }) => orderNumber)?.orderNumber,
    };
    read.push(...(halves ?? [{ ...(await readSheet(sheet, here, all, timesLeft < 0)), ...purchase }]));
  }
  return read;
}

/** One at a time, so that a page's words can be let go once it is read. */
function* sheetsIn(pages: PageText[]): Generator<Sheet> {
  for (const page of pages) if (!isTooLong(page)) yield* sheetsOf(page);
}

/** A table does not go on to a page that has another ticket's barcode. */
function* joinTables(sheets: Iterable<Sheet>, byPage: Map<number, Sighting[]>): Generator<JoinedSheet> {
  let last: JoinedSheet | undefined;
  const codesOn = ({ page }: Sheet): string[] =>
    (byPage.get(page) ?? []).map(({ ticket, code }) => ticket?.id ?? String(code?.bytes));
  for (const sheet of sheets) {
    const earlier: string[] = last?.parts.flatMap(codesOn) ?? [];
    const follows: boolean =
      last !== undefined && last.parts.length < LONGEST_TABLE && last.parts.at(-1)?.page === sheet.page - 1;
    const isSameTicket = earlier.length === 0 || codesOn(sheet).every((code) => earlier.includes(code));
    const both: Sheet | undefined =
      last && follows && isSameTicket ? joinOverleaf(last.sheet, sheet) : undefined;
    if (last && !both) yield last;
    last = last && both ? { sheet: both, parts: [...last.parts, sheet] } : { sheet, parts: [sheet] };
  }
  if (last) yield last;
}

/** A wide page is two pages if each half makes sense alone. One wide table does not: it loses its trains. */
async function readHalves(
  { halves }: Sheet,
  here: Sighting[],
  all: Ticket[],
): Promise<ReadSheet[] | undefined> {
  if (!halves?.every(({ lines }) => lines.length > 0)) return undefined;
  const read: ReadSheet[] = [];
  for (const half of halves) {
    const own = here.filter(({ code }) => !code?.box || half.holds(code.box));
    read.push({ ...(await readSheet(half, own, all)), ...purchaseOn(half.lines) });
  }
  const legs = read.map(({ timetables }) => timetables.flatMap((timetable) => timetable.legs));
  const isTwice = legs.every((each) => each.length > 0 && each.every(({ to }) => to.name && to.time));
  const isBesideProse = (index: number): boolean => {
    const own = legs[index] ?? [];
    const other = read[1 - index]?.layout().cells ?? [];
    return (
      own.length > 0 && own.every(({ train, to }) => train && to.time) && other.some(({ isProse }) => isProse)
    );
  };
  return isTwice || isBesideProse(0) || isBesideProse(1) ? read : undefined;
}

function timesOn({ lines }: Sheet): string[] {
  return lines.flatMap(({ text }) => findTimes(text).map(({ time }) => time));
}

async function readSheet(
  sheet: Sheet,
  sightings: Sighting[],
  all: Ticket[],
  isPastLimit = false,
): Promise<ReadSheet> {
  const { page, linesAnew } = sheet;
  let made: Layout | undefined;
  const layout = (): Layout => (made ??= new Layout(linesAnew()));
  const tickets = ticketsOf(sightings);
  const times = timesOn(sheet);
  // Boarding passes may write a time as four bare digits.
  const hasTimes = times.length > 0 || tickets.some(({ mode }) => mode === 'flight');
  const isRead = hasTimes && !isPastLimit && times.length <= LIMITS.pageTimes;
  await pause();
  if (isRead) made = new Layout(sheet.lines);
  await pause();
  const reading = isRead
    ? await readTimetables(layout(), tickets.length > 0 ? tickets : all)
    : { timetables: [], unread: times };
  await pause();
  return { sheet: { page }, layout, sightings, tickets, ...reading };
}
