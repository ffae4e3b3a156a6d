import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{core,electron,renderer}/**/*.test.ts'], setupFiles: 'tests/support/seed.ts' },
      },
      { extends: true, test: { name: 'command', include: ['tests/*.test.ts'] } },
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
