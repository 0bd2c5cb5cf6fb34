// Scans an image of a PDF at its own resolution.

import type { PDFPageProxy } from 'pdfjs-dist';
import { LIMITS } from '../../../input/limits.ts';
import { multiply, transformBox } from '../boxes.ts';
import { stretch } from '../picture/edit.ts';
import { fromBits, fromRgb, fromRgba, type Gray, hasContrast } from '../picture/gray.ts';
import { type PictureScan, scanPicture } from '../picture/scan-picture.ts';
import type { PdfImage, PlacedImage } from './survey.ts';

/** By pdf.js's ImageKind. A stencil mask has no kind. */
const CONVERTERS = [fromBits, fromBits, fromRgb, fromRgba];
/** With fewer pixels on its longer side, an image is at most a piece of a code. */
const SMALLEST_CODE = 15;
const NOTHING: PictureScan = { codes: [], hasUnread: false };

/** The boxes are in the image's unit square. Pages share images, such as a logo or the same ticket. */
const scans = new WeakMap<PdfImage, Promise<PictureScan>>();

export async function scanImage(page: PDFPageProxy, placed: PlacedImage): Promise<PictureScan> {
  const image = await resolve(page, placed.source);
  if (!image || Math.max(image.width, image.height) < SMALLEST_CODE || image.height < 3) return NOTHING;
  const scan = scans.get(image) ?? scanPixels(image, placed);
  scans.set(image, scan);
  const { codes, hasUnread } = await scan;
  return { codes: codes.map((code) => ({ ...code, box: transformBox(placed.matrix, code.box) })), hasUnread };
}

/** Waits for the pixels, which pdf.js decodes after it has sent the operators. Null when it could not. */
async function resolve(page: PDFPageProxy, source: PdfImage | string): Promise<PdfImage | null> {
  const name = typeof source === 'string' ? source : source.data;
  if (typeof name !== 'string') return source as PdfImage;
  const objects = name.startsWith('g_') ? page.commonObjs : page.objs;
  return new Promise((done) => objects.get(name, done));
}

async function scanPixels(
  { data, kind = 0, width, height }: PdfImage,
  { matrix }: PlacedImage,
): Promise<PictureScan> {
  const picture = data && typeof data !== 'string' ? CONVERTERS[kind]?.(data, width, height) : undefined;
  if (!picture || !hasContrast(picture)) return NOTHING;
  const [a, b, c, d] = matrix;
  const shown = withSquarePixels(picture, Math.hypot(a, b) / width / (Math.hypot(c, d) / height));
  const { codes, hasUnread } = await scanPicture(shown, 'quick');
  const toUnitSquare = multiply([1, 0, 0, -1, 0, 1], [1 / shown.width, 0, 0, 1 / shown.height, 0, 0]);
  return { codes: codes.map((code) => ({ ...code, box: transformBox(toUnitSquare, code.box) })), hasUnread };
}

/** `aspect` is a pixel's width over its height. A small image may have one pixel a module, too few for zxing. */
function withSquarePixels(picture: Gray, aspect: number): Gray {
  const { width, height } = picture;
  const bounded = Math.abs(aspect - 1) > 0.05 ? Math.min(Math.max(aspect, 1 / 16), 16) : 1;
  const zoom = Math.min(width, height) <= 180 && width * height <= 40_000 ? 3 : 1;
  const [across, down] = [zoom * Math.max(1, bounded), zoom * Math.max(1, 1 / bounded)];
  const shrink = Math.min(1, Math.sqrt(LIMITS.renderPixels / (width * across * height * down)));
  return stretch(picture, Math.ceil(width * across * shrink), Math.ceil(height * down * shrink));
}
