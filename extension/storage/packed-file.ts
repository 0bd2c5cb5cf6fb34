import { fromBase64, toBase64 } from '../../core/binary/bytes.ts';

/** A file as JSON, which is all that the extension's storage, its messages and a backup can hold. */
export interface PackedFile {
  name: string;
  base64: string;
}

/** Reading a file back is a trip to another process, which the way to a ticket can do without. */
const contents = new WeakMap<File, Uint8Array>();

export function fileOf(bytes: Uint8Array, name: string): File {
  const file = new File([bytes as Uint8Array<ArrayBuffer>], name);
  contents.set(file, bytes);
  return file;
}

export async function packFile(file: File): Promise<PackedFile> {
  return {
    name: file.name,
    base64: toBase64(contents.get(file) ?? new Uint8Array(await file.arrayBuffer())),
  };
}

export function unpackFile({ name, base64 }: PackedFile): File {
  return new File([fromBase64(base64)], name);
}
