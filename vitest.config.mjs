import { defineConfig } from 'vitest/config'
import { viteEmbed } from './scripts/embed.mjs'

export default defineConfig({
  plugins: [viteEmbed],
  test: {
    include: ['packages/*/test/**/*.test.js', 'test/**/*.test.js'],
    // Many tests start a browser or the CLI, on a machine with few cores.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 10_000, interval: 25 } },
  },
})
