import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    // fontkit reads a table through a file URL, which not every Electron follows into an installed app's archive.
    // So it is bundled, as is pdfkit that imports it, with the copy of that table that is made for browsers.
    resolve: { alias: { '#binary-trie': resolve('node_modules/unicode-properties/binaryTrie.browser.js') } },
    build: {
      target: 'node20',
      // A solve loads the first three, and one trimmed file starts sooner than their hundred.
      externalizeDeps: { exclude: ['commander', 'zod', 'seedrandom', 'fontkit', 'pdfkit'] },
      rolldownOptions: {
        input: {
          index: 'src/main/index.ts',
          cli: 'src/cli/index.ts',
          'solve-worker': 'src/planner/threads/solve-worker.ts',
          'task-worker': 'src/planner/threads/task-worker.ts',
          'file-worker': 'src/planner/threads/file-worker.ts',
          'experiment-worker': 'src/planner/threads/experiment-worker.ts',
        },
        // One flat folder, two deep like src/planner, so that own-files.ts and thread.ts find their way in both.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  // A sandboxed preload script must be CommonJS.
  preload: { build: { rolldownOptions: { output: { format: 'cjs' } } } },
  renderer: {
    plugins: [react()],
    // The same files go to browsers, through `touchdown serve`.
    build: { target: 'es2023', minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  },
});
