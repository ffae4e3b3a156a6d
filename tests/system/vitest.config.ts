/** Tests that need more than Node: a C compiler, libcurl, MPI, Icarus Verilog, git and the npm registry. .ci/run installs and runs them. */
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { fileParallelism: false, include: ['tests/system/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
})
