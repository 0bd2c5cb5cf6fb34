import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/built/**'],
          testTimeout: 60_000,
        },
      },
      {
        // These run what `npm run build` made: in browsers, as a command and as an installed package.
        test: {
          name: 'built',
          include: ['test/built/**/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 600_000,
          fileParallelism: false,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
});
