import { defineConfig } from 'vitest/config'
import { viteEmbed } from './scripts/embed.mjs'
import { viteParts } from './scripts/parts.mjs'
import { workspaceSources } from './scripts/workspace-sources.mjs'

const sources = workspaceSources()
// Whole specifiers only: as a string, `@crossdeck/html` would also match `@crossdeck/html/browser`.
const alias = [...sources].map(([name, file]) => ({ find: new RegExp(`^${name}$`), replacement: file }))

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        plugins: [viteEmbed, viteParts],
        resolve: { alias },
        test: { name: 'unit', include: ['packages/*/test/**/*.test.js'] },
      },
      { extends: true, plugins: [viteEmbed, viteParts], test: { name: 'built', include: ['test/**/*.test.js'] } },
    ],
    // Many tests start a browser or the CLI, on a machine with few cores.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 10_000, interval: 25 } },
  },
})
