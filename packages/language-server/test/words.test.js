// Completion and hover know each word that the converter takes. The words come from its own lists, its source and the manual.
import { readdirSync, readFileSync } from 'node:fs'
import { describeRoles } from '@crossdeck/ir'
import { CHART_KINDS, THEOREM_KINDS } from '@crossdeck/ir/internal'
import { english, TRANSLATIONS } from '@crossdeck/ir/internal/words'
import { describe, expect, test } from 'vitest'
import { KIND_SAMPLES } from '../../../test/support/kind-samples.js'
import { foreignKindOf, registerForeignBlocks } from '../../asciidoc/src/blocks/foreign.ts'
import { KINDS } from '../../asciidoc/src/vocabulary/kinds.ts'
import { BLOCK_MACROS, EXPERIMENTAL_MACROS, INLINE_MACROS } from '../../asciidoc/src/vocabulary/macros.ts'
import { abilitiesOf } from '../src/capabilities.ts'
import { completionsOf, hoverOf } from '../src/features/at-cursor.ts'
import { wordIn } from './support.js'

const CONTEXT = { editor: abilitiesOf({}) }

/** The words that completion does not offer, or hover does not explain, in the text that `written` puts each into. */
async function unknownAmong(words, written) {
  const unknown = []
  for (const name of new Set(words)) {
    const word = wordIn(written(`${name[0]}‸${name.slice(1)}`))
    const isOffered =
      word && (await completionsOf(word, CONTEXT)).some(({ label }) => label.toLowerCase() === name.toLowerCase())
    if (!isOffered || !(await hoverOf(word, CONTEXT))) unknown.push(name)
  }
  return unknown
}

/** All matches in the files with one ending, below some folders of the repository. */
function matchesIn(folders, ending, pattern) {
  const files = folders.flatMap((folder) => {
    const root = new URL(`../../../${folder}/`, import.meta.url)
    // That page lists what is ignored.
    const names = readdirSync(root, { recursive: true }).filter(
      (name) => name.endsWith(ending) && name !== 'switching.md',
    )
    return names.map((name) => new URL(name, root))
  })
  const matches = files.flatMap((file) => readFileSync(file, 'utf8').match(pattern) ?? [])
  expect(matches.length).toBeGreaterThan(10)
  return matches
}

const inHeader = (name) => `:${name}: a`

describe.each(Object.entries(KIND_SAMPLES))('of the kind %s, an editor knows', (name, sample) => {
  const { styles, options, attributes } = KINDS[name]

  test('each style, option and attribute', async () => {
    expect(await unknownAmong(styles, (style) => `[${style}#id]`)).toEqual([])
    expect(await unknownAmong(options, (option) => `[%${option}]`)).toEqual([])
    expect(await unknownAmong(options, (option) => sample(`opts=${option}`))).toEqual([])
    expect(await unknownAmong(attributes, (attribute) => sample(`${attribute}=a`))).toEqual([])
  })
})

describe('an editor knows', () => {
  test.each(['[.§]', '|[.§]#a# |b', '*[.§]#a#*', 'A:: [.§]#b#', 'chart::my file.csv[role=§]'])(
    'each role, in %j',
    async (place) => {
      expect(await unknownAmong(Object.keys(describeRoles()), (role) => place.replace('§', role))).toEqual([])
    },
  )

  test.each(['[chart,§]', '[chart%values,alt="A, b",§]', 'chart::a.csv[§%values]', '[chart,type=§]'])(
    'each kind of chart, in %j',
    async (place) => {
      expect(await unknownAmong(CHART_KINDS, (kind) => place.replace('§', kind))).toEqual([])
    },
  )

  test.each(['[chart,bar%§]', 'chart::a.csv[bar%values%§]'])('each option of a chart, in %j', async (place) => {
    expect(await unknownAmong(KINDS.chart.options, (option) => place.replace('§', option))).toEqual([])
  })

  test('each macro', async () => {
    const registered = []
    const registry = { findBlockExtension: () => true, findBlockMacroExtension: () => false }
    registerForeignBlocks({ ...registry, blockMacro: (name) => registered.push(name) })
    const drawn = registered.filter(
      (notation) => foreignKindOf({ context: 'foreign', attributes: { notation } }) !== 'otherDiagram',
    )
    expect(drawn).toContain('qrcode')
    const blocks = [...drawn, ...Object.keys(BLOCK_MACROS)]
    expect(await unknownAmong(blocks, (name) => `${name}::a[]`)).toEqual([])
    expect(await unknownAmong(blocks, (name) => `== A\n\n${name}`)).toEqual([])
    const inlines = Object.keys({ ...INLINE_MACROS, ...EXPERIMENTAL_MACROS })
    expect(await unknownAmong(inlines, (name) => `See ${name}:a[b].`)).toEqual([])
  })

  test.each([':lang: §', ':bibtex-locale: §', '[lang=§]'])('each language, in %j', async (place) => {
    expect(await unknownAmong(['en', ...TRANSLATIONS.keys()], (tag) => place.replace('§', tag))).toEqual([])
  })

  test('each caption', async () => {
    const names = [...Object.keys(english.captions), ...THEOREM_KINDS.map((kind) => `${kind}-caption`)]
    expect(await unknownAmong(names, inHeader)).toEqual([])
  })

  test('each attribute of the header that the source reads by its name', async () => {
    const folders = ['asciidoc', 'core', 'cli', 'html', 'backend-pptx', 'backend-revealjs'].map(
      (name) => `packages/${name}/src`,
    )
    const read = /(?<=ttribute\((?:\w+\.)?document, '|deck\.attributes(?:\.|\['))[a-z][\w-]+/g
    // Asciidoctor sets that one.
    expect(await unknownAmong(matchesIn(folders, '.ts', read), inHeader)).toEqual(['docname'])
  })

  test('each attribute of the header that the manual names', async () => {
    const named = matchesIn(['docs'], '.md', /(?<=`:)[a-z][\w-]+(?=!?:)/g)
    // These stand for a name of the author's, or show a mistake.
    const standIns = /NAME|^name$|^visibility$/
    expect((await unknownAmong(named, inHeader)).filter((name) => !standIns.test(name))).toEqual([])
  })
})
