// The conformance suite in Firefox and WebKit.
import { defineConfig } from 'vitest/config'
import usual from './vitest.config.mjs'

export default defineConfig({
  test: {
    ...usual.test,
    // WebKit paints late on a busy machine.
    expect: { poll: { timeout: 20_000, interval: 50 } },
    projects: ['firefox', 'webkit'].map((name) => ({
      extends: true,
      test: { name, include: ['test/conformance.test.js'], env: { OTHER_BROWSER: name } },
    })),
  },
})
