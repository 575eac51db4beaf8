import { configDefaults, defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'
import { viteEmbed } from './scripts/embed.mjs'
import { viteParts } from './scripts/parts.mjs'
import { workspaceSources } from './scripts/workspace-sources.mjs'

const sources = workspaceSources()
// Whole specifiers only: as a string, `@crossdeck/html` would also match `@crossdeck/html/browser`.
const alias = [...sources].map(([name, file]) => ({ find: new RegExp(`^${name}$`), replacement: file }))

const unit = (test) => ({ extends: true, plugins: [viteEmbed, viteParts], resolve: { alias }, test })
/** These tests replace modules, or use ones that keep a page's state. */
const ISOLATED = [
  'packages/{cli,stage}/test/**/*.test.js',
  'packages/backend-{deckjs,dzslides}/test/{places,protocol}.test.js',
]
export const BROWSER_SETUP = ['test/support/setup.js']

/** On a new checkout Vitest knows no durations. A long file that started last would keep one core busy alone. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => /(?:conformance|install)\.test\.js$/.test(moduleId)
    return (await super.sort(files)).toSorted((a, b) => isLong(b) - isLong(a))
  }
}

export default defineConfig({
  test: {
    projects: [
      unit({
        name: 'unit',
        include: ['packages/*/test/**/*.test.js'],
        exclude: [...configDefaults.exclude, ...ISOLATED],
      }),
      unit({ name: 'unit, isolated', include: ISOLATED, isolate: true }),
      {
        extends: true,
        plugins: [viteEmbed, viteParts],
        test: { name: 'built', include: ['test/**/*.test.js'], setupFiles: BROWSER_SETUP },
      },
    ],
    // Loading the converter and starting its engines for each file would take longer than most files' tests.
    isolate: false,
    tags: [{ name: 'browser', description: 'Needs a browser, in a file that `npm run test:windows` runs' }],
    restoreMocks: true,
    unstubEnvs: true,
    // These limits only end a test that hangs. A busy machine must not reach them.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000, interval: 25 } },
    // Tests often wait for a browser, so one more than the two cores of a small machine.
    maxWorkers: 3,
    sequence: { sequencer: LongestFirst },
  },
})
