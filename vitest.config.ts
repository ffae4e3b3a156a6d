import { defineConfig } from 'vitest/config'

/** The sweeps over every operand, which `npm run test:slow` runs. */
const SLOW = 'core/**/*.slow.test.ts'
/** It replaces the module `electron`, so it needs a process of its own. */
const SHELL = 'electron/main.test.ts'

export default defineConfig({
  test: {
    // Vitest would leave a core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{core,electron,renderer}/**/*.test.ts'],
          exclude: [SLOW, SHELL],
          // Files share the compiled kernels and the designed tables, as the tasks of a service do.
          isolate: false,
          setupFiles: 'tests/support/seed.ts',
        },
      },
      { extends: true, test: { name: 'slow', include: [SLOW], testTimeout: 3_600_000 } },
      { extends: true, test: { name: 'command', include: ['tests/*.test.ts', SHELL] } },
      {
        extends: true,
        test: {
          name: 'app',
          include: ['tests/app/*.test.ts'],
          globalSetup: 'tests/support/find-browser.ts',
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
})
