// Scans an image of a PDF at its own resolution.

import type { PDFPageProxy } from 'pdfjs-dist';
import type { FoundCode } from '../../../model/found-code.ts';
import { multiply } from '../boxes.ts';
import { stretch } from '../picture/edit.ts';
import { fromBits, fromRgb, fromRgba, type Gray } from '../picture/gray.ts';
import type { PictureScan } from '../picture/scan-picture.ts';
import { busiestLine, LEAST_EDGES } from '../picture/stripes.ts';
import { cappedScale } from '../render-size.ts';
import { type ImageEffort, MOST_BARE_PIXELS, scanBareFirst } from './bare-code.ts';
import { moveScan } from './move-scan.ts';
import type { PdfImage, PlacedImage } from './survey.ts';

/** With fewer pixels on its longer side, an image is at most a piece of a code. */
const SMALLEST_CODE = 15;
/** Edges a pixel. Past this, modules have fewer than two pixels, which is too few for zxing. */
const DENSEST_READABLE = 0.33;
const NOTHING: PictureScan = { codes: [], hasUnread: false };

/** The boxes are in the image's unit square. Pages share images, such as a logo or the same ticket. */
const scans = new WeakMap<PdfImage, Promise<PictureScan>>();

export async function scanImage(
  page: PDFPageProxy,
  placed: PlacedImage,
  effort: ImageEffort,
): Promise<PictureScan> {
  const image = await resolve(page, placed.source);
  if (!image || Math.max(image.width, image.height) < SMALLEST_CODE || image.height < 3) return NOTHING;
  const [a, b, c, d] = placed.matrix;
  const aspect = Math.hypot(a, b) / image.width / (Math.hypot(c, d) / image.height);
  const scan = scans.get(image) ?? scanPixels(image, aspect, effort);
  scans.set(image, scan);
  return moveScan(await scan, placed.matrix);
}

/** Waits for the pixels, which pdf.js decodes after it has sent the operators. Null when it could not. */
async function resolve(page: PDFPageProxy, source: PdfImage | string): Promise<PdfImage | null> {
  const name = typeof source === 'string' ? source : source.data;
  if (typeof name !== 'string') return source as PdfImage;
  const objects = name.startsWith('g_') ? page.commonObjs : page.objs;
  return new Promise((done) => objects.get(name, done));
}

/** For an image whose place on the page is not yet known. What it reads is not scanned again. */
export async function readIfBareCode(image: PdfImage): Promise<FoundCode | undefined> {
  const { width, height } = image;
  const isSquare = Math.abs(width - height) <= width / 10;
  if (!isSquare || width < SMALLEST_CODE || width * height > MOST_BARE_PIXELS) return undefined;
  const scan = await scanPixels(image, 1, 'bare');
  if (scan.codes.length > 0) scans.set(image, Promise.resolve(scan));
  return scan.codes[0];
}

/** `aspect` is a pixel's width over its height. */
async function scanPixels(
  { data, kind = 0, width, height }: PdfImage,
  aspect: number,
  effort: ImageEffort,
): Promise<PictureScan> {
  if (!data || typeof data === 'string') return NOTHING;
  // A stencil mask has no kind.
  const convert = [fromBits, fromBits, fromRgb][kind] ?? fromRgba;
  // pdf.js gives two kinds of array, and the loops are quicker when they see only one.
  const picture = convert(new Uint8Array(data.buffer, data.byteOffset, data.length), width, height);
  const line = busiestLine(picture);
  if (line.edges < LEAST_EDGES && effort !== 'thorough') return NOTHING;
  const shown = withSquarePixels(picture, aspect, line.density > DENSEST_READABLE ? 3 : 1);
  const toUnitSquare = multiply([1, 0, 0, -1, 0, 1], [1 / shown.width, 0, 0, 1 / shown.height, 0, 0]);
  return moveScan(await scanBareFirst(shown, effort), toUnitSquare);
}

function withSquarePixels(picture: Gray, aspect: number, zoom: number): Gray {
  const { width, height } = picture;
  const bounded = Math.abs(aspect - 1) > 0.05 ? Math.min(Math.max(aspect, 1 / 16), 16) : 1;

  const [across, down] = [zoom * Math.max(1, bounded), zoom * Math.max(1, 1 / bounded)];
  const shrink = cappedScale(width * across, height * down);
  return stretch(picture, Math.ceil(width * across * shrink), Math.ceil(height * down * shrink));
}
