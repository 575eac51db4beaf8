// Runs the examples in the docs, and checks that what they list is what the code has.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { BACKENDS, convert } from 'crossdeck'
import { FEATURES, LIMITS, NODE_TYPES, STEP_EFFECTS } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { FLAGS } from '../packages/cli/src/flags.ts'
import { crossdeck, run } from './support/cli.js'
import { EXAMPLE_TALK, folderWith, PICTURE, ROOT } from './support/files.js'

const read = (file) => readFileSync(path.join(ROOT, file), 'utf8')
const PACKAGES = readdirSync(path.join(ROOT, 'packages'))
const PAGES = [
  'README.md',
  ...readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
].filter((file) => file.endsWith('.md'))
const examplesIn = (page) =>
  [...read(page).matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)].map(([, language, code]) => ({ language, code }))
/** These never end, or need a program that a new machine lacks. Other tests cover them. */
const NOT_RUN = / serve |jq /

/** What an example says that it prints: the comment after each `console.log`, or else the comment lines below it. */
function statedOutput(code) {
  const calls = [...code.matchAll(/console\.log\(.*?(?: \/\/ (.*)|((?:\n *\/\/ .*)*))$/gm)]
  const stated = calls.map(([, beside, below]) => beside ?? below.replace(/^ *\/\/ /gm, '').trim())
  expect(stated, `each console.log needs a comment with what it prints:\n${code}`).not.toContain('')
  // An example may print without `console.log`.
  const others = code.match(/(?<=\/\/ Prints: ).*/g) ?? []
  return [...stated, ...others].map((text) => `${text}\n`).join('')
}

/** A folder in which the packages can be imported, with the files that examples name. */
function project() {
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    'sea.jpg': PICTURE,
    'waves.webm': '',
    'chart.svg': '<svg viewBox="0 0 1 1"></svg>',
  })
  cpSync(path.join(ROOT, 'examples/course'), path.join(folder, 'course'), { recursive: true })
  mkdirSync(path.join(folder, 'node_modules'))
  symlinkSync(ROOT, path.join(folder, 'node_modules/crossdeck'))
  symlinkSync(path.join(ROOT, 'packages'), path.join(folder, 'node_modules/@crossdeck'))
  symlinkSync(path.join(ROOT, 'node_modules/@asciidoctor'), path.join(folder, 'node_modules/@asciidoctor'))
  return folder
}

describe.each(PAGES)('%s', (page) => {
  test.runIf(examplesIn(page).length > 0)('its examples work', async () => {
    const folder = project()
    if (page !== 'README.md') expect(await crossdeck('init', folder)).toMatchObject({ code: 0 })

    for (const { language, code } of examplesIn(page)) {
      if (language === 'asciidoc') expect((await convert(code, { baseDir: folder })).diagnostics, code).toEqual([])
      if (language === 'js') {
        const name = /^\/\/ (\S+\.js)\n/.exec(code)?.[1] ?? 'example.js'
        writeFileSync(path.join(folder, name), code)
        expect(await run(process.execPath, [name], { cwd: folder }), code).toEqual({
          code: 0,
          stderr: '',
          stdout: statedOutput(code),
        })
      }
      for (const [, command] of language === 'sh' && code.includes('crossdeck ')
        ? code.matchAll(/^crossdeck( [^#\n]*)/gm)
        : []) {
        if (!NOT_RUN.test(command)) expect(await crossdeck(command, folder), command).toMatchObject({ code: 0 })
      }
    }
  })

  test('its links lead somewhere', () => {
    const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
      const target = path.join(path.dirname(page), file || path.basename(page))
      if (!existsSync(path.join(ROOT, target))) return true
      const anchors = () =>
        read(target)
          .match(/(?<=^#+ ).*/gm)
          .map((title) =>
            title
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-'),
          )
      return anchor && !anchors().includes(anchor)
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })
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
  ['docs/authoring.md', STEP_EFFECTS.map((effect) => `\`${effect}\``)],
  ['docs/look.md', read('packages/html/src/styles/portable/slide.css').match(/--slide-[\w-]+/g)],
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

  test('the deck from data has its records', async () => {
    expect((await run(process.execPath, ['examples/deck-from-data.js'], { cwd: ROOT })).stdout).toMatch(
      /<h2>South Basin<\/h2>.*3\.1 m/s,
    )
  })
})
