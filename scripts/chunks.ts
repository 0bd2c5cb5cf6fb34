// Which modules travel together. Left to itself the bundler makes some sixty small files of what one PDF needs,
// and each is found only when the one before it has come.

import { posix, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

interface Chunk {
  name: string;
  /** It takes these and all that they import statically, but for what an earlier chunk has. */
  roots: string[];
  /** The library and the command load it too, so it must hold nothing of the element's. */
  isCoreOnly?: boolean;
}

const ELEMENT = ['components/ticket-view.ts'];
const CARDS = ['components/ticket/tickets.ts'];

const DECODING_CHUNKS: Chunk[] = [
  { name: 'decoder', roots: ['components/reading.ts'], isCoreOnly: true },
  { name: 'uic', roots: ['core/formats/uic-918-3/decode.ts', 'core/formats/fcb/to-part.ts'] },
  {
    name: 'print',
    roots: [
      'core/print/attach-legs.ts',
      'core/reference/place-by-name.ts',
      'core/reference/zone-by-neighbours.ts',
    ],
  },
];

export const PACKAGE_CHUNKS: Chunk[] = [
  { name: 'base', roots: [...ELEMENT, 'core/scan/client.ts'], isCoreOnly: true },
  { name: 'element', roots: ELEMENT },
  // A result that is given needs these two, and no decoder.
  { name: 'facts', roots: CARDS, isCoreOnly: true },
  { name: 'cards', roots: CARDS },
  ...DECODING_CHUNKS,
];

const READER = ['extension/pages/reader-page.ts'];

/** Every popup starts cold, and each file that it loads costs it some milliseconds. */
export const EXTENSION_CHUNKS: Chunk[] = [
  { name: 'base', roots: READER, isCoreOnly: true },
  // The offscreen document loads these too, and has none of the APIs that a page's texts need.
  { name: 'shared', roots: ['extension/storage/open-lists.ts', 'extension/warm/client.ts'] },
  { name: 'pages', roots: ['extension/pages/extension-page.ts', 'components/index.ts', ...CARDS] },
  ...DECODING_CHUNKS,
];

/** For the bundler's `codeSplitting`. Modules in none of the chunks are split as usual. */
export function chunkGroups(chunks: Chunk[]): Rolldown.CodeSplittingGroup[] {
  return chunks.map(({ name, roots, isCoreOnly }, index) => {
    let members: Set<string> | undefined;
    return {
      priority: chunks.length - index,
      debugName: name,
      name(id, graph) {
        members ??= membersOf(roots, isCoreOnly, graph);
        return members.has(id) ? name : null;
      },
    };
  });
}

function membersOf(
  roots: string[],
  isCoreOnly: boolean | undefined,
  graph: Rolldown.ChunkingContext,
): Set<string> {
  const ids = roots.map(idOf);
  const missing = ids.find((id) => !graph.getModuleInfo(id));
  if (missing) throw new Error(`scripts/chunks.ts names ${missing}, which is not in the build.`);
  const importsOf = (id: string): string[] => graph.getModuleInfo(id)?.importedIds ?? [];
  const all = reachable(ids, importsOf);
  if (!isCoreOnly) return all;
  // The bundler's own helpers have names that start with a NUL.
  const core = [...all].filter((id) => id.startsWith(`${idOf('core')}/`) || id.startsWith('\0'));
  return reachable(core, importsOf);
}

const idOf = (path: string): string => resolve(path).replaceAll('\\', '/');

function reachable(starts: string[], importsOf: (name: string) => string[]): Set<string> {
  const found = new Set(starts);
  // A set's loop also visits what is added on the way.
  for (const name of found) for (const imported of importsOf(name)) found.add(imported);
  return found;
}

/** Names in each file what its imports import, so that a browser asks for all of them at once. */
export const hoistImports: Plugin = {
  name: 'hoist-imports',
  generateBundle(_options, bundle) {
    const importsOf = (file: string): string[] => {
      const output = bundle[file];
      return output?.type === 'chunk' ? output.imports.filter((name) => name in bundle) : [];
    };
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk') continue;
      const direct = importsOf(chunk.fileName);
      const indirect = [...reachable(direct, importsOf)].filter((file) => !direct.includes(file));
      for (const file of indirect)
        chunk.code += `\nimport"./${posix.relative(posix.dirname(chunk.fileName), file)}";`;
    }
  },
};
