import { readdirSync, readFileSync } from 'node:fs'
import { createRenderer, packageFile } from '@crossdeck/html'
import { build, STEP_EFFECTS } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { readConfig } from '../src/config.ts'
import { createOptions, UNSETTABLE } from '../src/options.ts'
import { THEMES } from '../src/themes.ts'

const distributed = (file) => packageFile(import.meta.url, 'reveal.js', `dist/${file}`)

async function configFor(name, value) {
  const warnings = []
  const deck = build.deck([], { attributes: { [`revealjs_${name}`]: value } })
  const renderer = await createRenderer(
    deck,
    { look: 'framework', warn: (_code, message) => warnings.push(message) },
    {},
  )
  return { config: readConfig(renderer), warnings }
}

test("every option in reveal.js's types is known", () => {
  const [body] = readFileSync(distributed('config.d.ts'), 'utf8').match(/^interface RevealConfig \{[\s\S]*?^\}/m)
  const typed = [...body.matchAll(/^ {4}(\w+)\?:/gm)].map(([, name]) => name)
  const ours = [...Object.keys(createOptions()), ...Object.keys(UNSETTABLE)]
  expect(typed.length).toBeGreaterThan(70)
  expect(typed.filter((name) => !ours.includes(name))).toEqual([])
  // The speaker view reads the first two, and the others were options once.
  expect(ours.filter((name) => !typed.includes(name))).toEqual([
    'totalTime',
    'minimumTimePerSlide',
    'hideAddressBar',
    'rollingLinks',
  ])
})

test('every theme and fragment style of reveal.js is known', () => {
  expect(
    readdirSync(distributed('theme'))
      .map((file) => file.replace('.css', ''))
      .sort(),
  ).toEqual(THEMES.toSorted())
  const styles = [...readFileSync(distributed('reveal.css'), 'utf8').matchAll(/\.fragment\.([\w-]+)/g)].map(
    ([, name]) => name,
  )
  expect([...new Set(styles)].filter((name) => !STEP_EFFECTS.includes(name))).toEqual(['visible', 'disabled'])
})

test.each([
  ['history', '', { history: true }],
  ['previewlinks', 'True', { previewLinks: true }],
  ['width', '"100%"', { width: '100%' }],
  ['height', '720', { height: 720 }],
  ['slidenumber', 'c/t', { slideNumber: 'c/t' }],
  ['autoslidemethod', 'Reveal.navigateRight', { autoSlideMethod: 'right' }],
  ['autoslide', 'false', { autoSlide: false }],
  ['autoplaymedia', 'null', { autoPlayMedia: null }],
  ['keyboard', '{"13": "next"}', { keyboard: { 13: 'next' } }],
  ['shownotes', 'separate-page', { showNotes: 'separate-page' }],
])('%s: %s', async (name, value, expected) =>
  expect(await configFor(name, value)).toMatchObject({ config: expected, warnings: [] }),
)

test.each([
  ['slidenumbr', 'true', 'did you mean :revealjs_slideNumber:'],
  ['transition', 'fde', 'did you mean "fade"'],
  ['margin', 'alert(1)', 'takes a number'],
  ['plugins', 'x', 'takes code'],
])('%s: %s is refused', async (name, value, message) => {
  const { config, warnings } = await configFor(name, value)
  expect(warnings).toEqual([expect.stringContaining(message)])
  expect(config).toEqual((await configFor('theme', 'black')).config)
})
