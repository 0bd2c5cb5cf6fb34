// Makes the scanner's files, which core/scan/assets.ts lists: its worker, pdf.js, and the wasm they load.

import { copyFileSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Plugin } from 'vite';

const FOLDER = 'core/scan/generated';

const COPIES = [
  'zxing-wasm/dist/reader/zxing_reader.wasm',
  'zxing-wasm/dist/writer/zxing_writer.wasm',
  'pdfjs-dist/wasm/jbig2.wasm',
  'pdfjs-dist/wasm/openjpeg.wasm',
  'pdfjs-dist/standard_fonts/FoxitDingbats.pfb',
];

const IS_IMAGE = '(this.dict?.get("Subtype")?.name === "Image")';
/** Each place in pdf.js that allocates by what a file claims, and the check that goes after it. */
const GUARDS = [
  [
    'ensureBuffer(requested) {\n    const buffer = this.buffer;',
    `ticketViewGuard.stream(requested, ${IS_IMAGE});`,
  ],
  ['totalLength += chunk.byteLength;', `ticketViewGuard.stream(totalLength, ${IS_IMAGE});`],
  [
    'warn("Image dimensions are missing, or not numbers.");\n      return;\n    }',
    'ticketViewGuard.image(w, h);',
  ],
  ['this.optimizer.push(fn, args);', 'ticketViewGuard.operators(this.count = (this.count ?? 0) + 1);'],
] as const;

/** The checks are in core/scan/worker/pdf/guard.ts. A release of pdf.js that moves a place fails the build. */
const guardPdfjs: Plugin = {
  name: 'guard-pdfjs',
  transform(source, id) {
    if (!id.endsWith('/pdf.worker.mjs')) return null;
    const code = GUARDS.reduce((patched, [place, check]) => {
      if (patched.split(place).length !== 2) throw new Error(`pdf.js no longer has exactly one "${place}".`);
      return patched.replace(place, `${place} ${check}`);
    }, source);
    return { code, map: null };
  },
};

async function bundle(entry: string, fileName: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [guardPdfjs],
    build: {
      outDir: FOLDER,
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry, formats: ['es'], fileName: () => fileName },
      rolldownOptions: { output: { codeSplitting: false, minify: true } },
    },
  });
}

mkdirSync(FOLDER, { recursive: true });
for (const file of COPIES) copyFileSync(join('node_modules', file), join(FOLDER, basename(file)));
await bundle('core/scan/worker/main.ts', 'scan-worker.js');
await bundle('core/scan/worker/pdf/pdfjs.ts', 'pdfjs.js');
