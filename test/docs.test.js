// Runs the examples in the docs, and checks that what they list is what the code has.
import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { BACKENDS, convertFile } from 'crossdeck'
import { FEATURES, LIMITS, NODE_TYPES, policyOf, STEP_EFFECTS } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { FLAGS } from '../packages/cli/src/flags.ts'
import { crossdeck, run } from './support/cli.js'
import { EXAMPLE_TALK, ROOT } from './support/files.js'
import { examplesIn, FENCED_CODE, read, runExamplesIn } from './support/manual.js'

const pagesIn = (folder) =>
  readdirSync(path.join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => path.posix.join(folder, name))
const MANUAL = pagesIn('docs')
const PACKAGES = readdirSync(path.join(ROOT, 'packages'))
const PAGES = [...pagesIn('.'), ...MANUAL, ...PACKAGES.map((name) => `packages/${name}/README.md`)]

const proseOf = (page) => read(page).replace(FENCED_CODE, '')

/** Those that lead to a file of this repository. */
const linksIn = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].map(([written, file, anchor]) => ({
    written,
    target: path.posix.join(path.dirname(page), file || path.basename(page)),
    anchor,
  }))

/** As GitHub makes them from the headings. */
const anchorsIn = (page) =>
  proseOf(page)
    .match(/(?<=^#+ ).*/gm)
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )

const leadsSomewhere = ({ target, anchor }) =>
  existsSync(path.join(ROOT, target)) && (!anchor || anchorsIn(target).includes(anchor))

describe.each(PAGES)('%s', (page) => {
  // recipes.test.js runs the recipes, and looks at what they give.
  test.runIf(examplesIn(page).length > 0 && page !== 'docs/recipes.md')('its examples work', async () => {
    await runExamplesIn(page)
  })

  test('its links lead somewhere', () => {
    expect(linksIn(page).filter((link) => !leadsSomewhere(link))).toEqual([])
  })
})

test('the README links to every page of the manual', () => {
  const linked = linksIn('README.md').map(({ target }) => target)
  expect(MANUAL.filter((page) => !linked.includes(page))).toEqual([])
})

test('each page that a message, a comment or a README names is there', () => {
  const sources = PACKAGES.flatMap((name) =>
    readdirSync(path.join(ROOT, `packages/${name}/src`), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `packages/${name}/src/${file}`),
  )
  const named = [...sources, ...PAGES, 'editors/vscode/README.md'].flatMap(
    (file) => read(file).match(/\bdocs\/[\w-]+\.md\b/g) ?? [],
  )
  expect(named).toContain('docs/plugins.md')
  expect(named.filter((page) => !MANUAL.includes(page))).toEqual([])
})

test('the table of safe modes is their policy', () => {
  const files = { any: 'Any', 'base-folder': 'Those in the base folder', none: 'None' }
  const programs = { any: '`plantuml` and `ditaa`', confined: 'The same, if sandboxed', none: 'None' }
  const yesOrNo = (isAllowed) => (isAllowed ? 'Yes' : 'No')
  const rows = FLAGS['safe-mode'].words.map((mode) => {
    const policy = policyOf(mode)
    const cells = [
      files[policy.files],
      programs[policy.programs],
      yesOrNo(policy.network),
      yesOrNo(policy.activeContent),
    ]
    return `| \`${mode}\` | ${cells.join(' | ')} |`
  })
  expect(read('docs/safe-modes.md')).toContain(rows.join('\n'))
})

test.each([
  [
    'docs/backends.md',
    FEATURES.map(
      ({ name, label }) =>
        `| ${label} | ${BACKENDS.map(({ capabilities }) => capabilities[name] ?? 'unsupported').join(' | ')} |`,
    ),
  ],
  ['docs/input.md', Object.entries(LIMITS).map(([name, limit]) => `| \`${name}\` | ${limit.toLocaleString('en')} |`)],
  [
    'docs/commands.md',
    Object.keys(FLAGS)
      .filter((name) => FLAGS[name].help)
      .map((name) => `--${name}`),
  ],
  ['docs/ir.md', NODE_TYPES.map((type) => `\`${type}\``)],
  ['docs/steps.md', STEP_EFFECTS.map((effect) => `\`${effect}\``)],
  ['docs/stylesheets.md', read('packages/html/src/styles/portable/slide.css').match(/--slide-[\w-]+/g)],
  ['docs/library.md', read('packages/ir/src/diagnostics.ts').match(/(?<=^ {2}\| ')[\w-]+/gm)],
])('%s lists what the code has', (page, facts) => {
  expect(facts.length).toBeGreaterThan(5)
  const unpadded = read(page).replace(/ +/g, ' ')
  expect(facts.filter((fact) => !unpadded.includes(fact))).toEqual([])
})

describe('examples/', () => {
  const onExampleTalk = async (flags) =>
    (await crossdeck(`${path.relative(ROOT, EXAMPLE_TALK)} -o - ${flags}`, ROOT)).stdout

  test('the handout backend writes Markdown', async () => {
    const markdown = await onExampleTalk('-b ./examples/handout-backend.js')
    for (const part of [
      '# Write it once\n',
      '- `%step` shows a list item by item\n',
      '```typescript\nimport',
      '| Command | What you get |\n|---|---|\n',
      '](<tide.svg>)',
      'Only the speaker',
    ]) {
      expect(markdown).toContain(part)
    }
  })

  test('the transform removes every step', async () => {
    expect(await onExampleTalk('-s')).toContain('class="fragment')
    expect(await onExampleTalk('-s --plugin ./examples/no-steps.js')).toMatch(
      /^(?!.*class="[^"]*fragment).*item by item/s,
    )
  })

  test("the handler names a link's host", async () => {
    const { stdout } = await crossdeck('- -s --plugin ./examples/link-hosts.js', ROOT, {
      input: 'https://example.org/a[Docs]',
    })
    expect(stdout).toContain('<a href="https://example.org/a">Docs</a><small> (example.org)</small>')
  })

  test.each(['revealjs', 'pptx'])('the quarterly review builds for %s without a warning', async (backend) =>
    expect((await convertFile(path.join(ROOT, 'examples/review/review.adoc'), { backend })).diagnostics).toEqual([]),
  )

  test('the deck from data has its records', async () => {
    expect((await run(process.execPath, ['examples/deck-from-data.js'], { cwd: ROOT })).stdout).toMatch(
      /<h2>South Basin<\/h2>.*3\.1 m/s,
    )
  })
})
