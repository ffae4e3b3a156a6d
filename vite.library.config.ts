/** Builds core/ as one module that imports nothing. Its types come from tsconfig.library.json. */
import { defineConfig } from 'vite'

export default defineConfig({
  logLevel: 'warn',
  build: {
    lib: { entry: 'core/index.ts', formats: ['es'], fileName: 'index' },
    outDir: 'out/library',
    target: 'es2023',
    minify: false,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
  },
})
