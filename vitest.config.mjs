import { build } from 'esbuild'
import { defineConfig } from 'vitest/config'
import { esbuildEmbed, viteEmbed } from './scripts/embed.mjs'
import { workspaceSources } from './scripts/workspace-sources.mjs'

const sources = workspaceSources()
// Whole specifiers only: as a string, `@crossdeck/html` would also match `@crossdeck/html/browser`.
const alias = [...sources].map(([name, file]) => ({ find: new RegExp(`^${name}$`), replacement: file }))

/** An embedded browser script is bundled by esbuild, which does not see Vite's aliases. */
const embedFromSources = {
  ...viteEmbed,
  async load(id) {
    const script = /^\0embed:(.+\.ts)\.js$/.exec(id)?.[1]
    if (!script) return viteEmbed.load(id)
    const options = { bundle: true, minify: true, write: false, format: 'iife', plugins: [esbuildEmbed] }
    const { outputFiles } = await build({ ...options, entryPoints: [script], alias: Object.fromEntries(sources) })
    return `export default ${JSON.stringify(outputFiles[0].text.trim())}`
  },
}

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        plugins: [embedFromSources],
        resolve: { alias },
        test: { name: 'unit', include: ['packages/*/test/**/*.test.js'] },
      },
      { extends: true, plugins: [viteEmbed], test: { name: 'built', include: ['test/**/*.test.js'] } },
    ],
    // Many tests start a browser or the CLI, on a machine with few cores.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 10_000, interval: 25 } },
  },
})
