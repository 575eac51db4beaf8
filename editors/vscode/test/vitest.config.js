import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    root: fileURLToPath(new URL('.', import.meta.url)),
    globalSetup: 'install-code-server.js',
    testTimeout: 240_000,
    expect: { poll: { timeout: 20_000, interval: 100 } },
  },
})
