import type { ExportedFile } from '../core/export/files.ts';

/** The browser needs the address until the download has started, and does not say when that is. */
const ADDRESS_LIFETIME = 60_000;

export function saveFile({ name, type, bytes }: ExportedFile): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_LIFETIME);
}
