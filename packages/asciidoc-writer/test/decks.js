// Random decks of the nodes that importers make, full of text that AsciiDoc would take for markup.
import { build, map } from '@crossdeck/ir'
import { comment } from '@crossdeck/ir/internal'
import fc from 'fast-check'

const SIGNS = [
  ...'*_#`^~+[]{}()<>\\|:;,.-=!?&@$%/"\'',
  '**',
  '__',
  '##',
  '``',
  '++',
  '$$',
  '::',
  ';;',
  '[[',
  ']]',
  '<<',
  '>>',
  '((',
  '))',
]
const WORDS = ['a', 'b', 'tide', 'Ebb', '1', '42', '潮', 'é', '😀', ' ', ' ', ' ', '\u00a0', '\t']
const TRAPS =
  `C++ ¦ {x} ¦ {empty} ¦ {set:a:b} ¦ a::b ¦ a:: b ¦ a;; b ¦ <<x>> ¦ [[x]] ¦ ((x)) ¦ -- ¦ --flag ¦ ... ¦ -> ¦ <= ¦ (C) ¦ it's
  ¦ &amp; ¦ &#42; ¦ https://example.org ¦ <https://example.org> ¦ ana@example.org ¦ cite:[x] ¦ image:a.png[] ¦ image::a.png[] ¦ link:a[b]
  ¦ footnote:[x] ¦ pass:[<b>] ¦ stem:[x] ¦ xref:a[] ¦ anchor:a[] ¦ kbd:[A] ¦ emoji:smile[] ¦ foo:bar[] ¦ mailto:a[b] ¦ indexterm:[a] ¦ toc::[]
  ¦ include::a.adoc[] ¦ ifdef::a[] ¦ endif::[] ¦ 1. a ¦ a. b ¦ IV) a ¦ * a ¦ - a ¦ . a ¦ .NET ¦ = a ¦ == a ¦ # a ¦ > a ¦ // a ¦ :x: y ¦ NOTE: a
  ¦ <1> ¦ <1> a ¦ [x] a ¦ [.notes] ¦ [.a]#b# ¦ [visibility=hidden] ¦ (.notes) ¦ .notes ¦ a + ¦ ---- ¦ ==== ¦ **** ¦ ____ ¦ .... ¦ ~~~~ ¦ ++++ ¦ |===
  ¦ //// ¦ ''' ¦ <<< ¦ * * * ¦ *a* ¦ _a_ ¦ __init__ ¦ +a+ ¦ ^a^ ¦ ~a~ ¦ #a# ¦ 2+ ¦ None ¦ background ¦ notes ¦ Speaker notes ¦ Hidden ¦ <b> ¦ <!--1-->`.split(
    /\s+¦ /,
  )

const oneOf = (...values) => fc.constantFrom(...values)
const maybe = (arbitrary, freq = 4) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: freq }, { arbitrary, weight: 1 })
const some = (arbitrary, maxLength, minLength = 0) => fc.array(arbitrary, { minLength, maxLength })
const defined = (fields) => Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined))
const record = (fields) => fc.record(fields).map(defined)
const node = (type, fields) => record({ type: fc.constant(type), ...fields })

const token = fc.oneof(oneOf(...WORDS), oneOf(...SIGNS), oneOf(...TRAPS))
const text = some(token, 4, 1).map((tokens) => tokens.join(''))
const line = text.map((value) => value.replace(/\s+/g, ' ').trim()).filter(Boolean)
const lines = some(text, 4, 1).map((each) => each.join('\n'))
const flag = maybe(fc.constant(true))
const step = maybe(record({ index: fc.integer({ min: 1, max: 6 }) }), 6)
const path = oneOf(
  'images/a.png',
  'images/b c.svg',
  'images/潮_1_.png',
  'images/x--{y}[1].jpg',
  'https://example.org/a.png',
)
const url = fc
  .tuple(
    oneOf('https://example.org/', 'http://a.org/?q=', 'mailto:ana@example.org', 'tel:', 'other.pdf'),
    maybe(line, 1),
  )
  .map((parts) => parts.join(''))
const formula = some(oneOf(...'x+^_[]{}$|<& ', '\\frac{a}{b}', '\\\\', '::', '++', '\\]', '\n'), 6).map(
  (tokens) => `x${tokens.join('')}`,
)

export function inlinesWith({ breaks = true, extras = true }) {
  const { inline } = fc.letrec((tie) => ({
    inline: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { arbitrary: text.map(build.text), weight: 8 },
      { arbitrary: tie('span'), weight: 5 },
      node('link', {
        url,
        inlines: some(tie('inline'), 2, 1),
        window: maybe(oneOf('_blank')),
        tooltip: maybe(line, 9),
      }),
      url.map((each) => build.link(each, each.replace(/^mailto:/, ''))),
      ...(breaks ? [node('lineBreak')] : []),
      ...(extras
        ? [
            node('xref', { target: oneOf('end'), inlines: some(tie('inline'), 2, 1) }),
            node('icon', { name: oneOf('water') }),
            node('inlineMath', { notation: oneOf('latex'), formula }),
            node('inlineImage', { source: path, alt: maybe(line, 1), width: maybe(oneOf('20')) }),
          ]
        : []),
    ),
    span: node('span', {
      format: oneOf('strong', 'emphasis', 'code', 'mark', 'superscript', 'subscript', 'deleted', undefined),
      roles: maybe(oneOf(['red'], ['underline', 'small'])),
      inlines: some(tie('inline'), 3, 1),
    }),
  }))
  return some(inline, 4, 1)
}

export const inlines = inlinesWith({})
const stepped = fc
  .tuple(inlines, step, inlines)
  .map(([before, own, inner]) => (own ? [...before, build.span(['z', ...inner], { step: own })] : before))

const common = {
  step,
  roles: maybe(oneOf(['small'], ['text-center', 'lead'], ['column', 'is-half'])),
  title: maybe(
    inlines.map((each) => [...each, build.text('t')]),
    6,
  ),
  lang: maybe(oneOf('fr'), 12),
}

/** Each item comes later than the one before, or none has a step. */
const withSteps = (items) =>
  fc
    .tuple(items, step)
    .map(([all, first]) => all.map((item, at) => (first ? { ...item, step: { index: first.index + at / 10 } } : item)))

function tableOf(cellBlocks) {
  const cell = node('tableCell', {
    blocks: cellBlocks,
    align: maybe(oneOf('center', 'right')),
    columnSpan: maybe(oneOf(2)),
    rowSpan: maybe(oneOf(2)),
  })
  const shape = {
    width: fc.integer({ min: 1, max: 3 }),
    height: fc.integer({ min: 1, max: 3 }),
    hasHead: fc.boolean(),
    hasWidths: fc.boolean(),
  }
  return fc
    .tuple(fc.record(shape), some(cell, 9, 9), record(common))
    .map(([{ width, height, hasHead, hasWidths }, cells, fields]) => {
      const covered = new Set()
      const rows = Array.from({ length: height }, (_, row) => {
        const own = []
        for (let column = 0; column < width; column++) {
          if (covered.has(`${row} ${column}`)) continue
          const cell = { ...cells[row * width + column] }
          const isHead = hasHead && row === 0
          if (column + 1 === width || covered.has(`${row} ${column + 1}`)) cell.columnSpan = undefined
          if (row + 1 === height || column === 0) cell.rowSpan = undefined
          for (let down = 0; down < (cell.rowSpan ?? 1); down++)
            for (let along = 0; along < (cell.columnSpan ?? 1); along++) covered.add(`${row + down} ${column + along}`)
          if (isHead)
            cell.blocks = cell.blocks.flatMap((block) =>
              block.type === 'paragraph' ? build.paragraph(block.inlines) : [],
            )
          own.push(defined({ ...cell, header: isHead || undefined }))
        }
        return { type: 'tableRow', cells: own }
      })
      const columns = Array.from({ length: width }, (_, at) => (hasWidths ? { width: 20 + 10 * at } : {}))
      return {
        type: 'table',
        ...fields,
        columns,
        head: hasHead ? rows.slice(0, 1) : [],
        body: rows.slice(Number(hasHead)),
        foot: [],
      }
    })
}

const label = fc.oneof(line, oneOf('2024', '1,5', '12', 'Q1', '3 kg', 'a;b'))
const number = fc.oneof(fc.integer({ min: 1, max: 3000 }), oneOf(1.234, 0.5, 2024, 1e21, 1e-7, 12.345))
export const chart = fc
  .record({
    kind: oneOf('bar', 'line', 'area', 'pie', 'scatter'),
    rows: oneOf(1, 2, 3, 20),
    count: oneOf(1, 2, 3),
    unit: maybe(oneOf('%', '€', '$', 'kg')),
  })
  .chain(({ kind, rows, count, unit }) => {
    const values = some(
      kind === 'pie'
        ? number
        : fc.oneof(
            number,
            number.map((each) => -each),
            oneOf(0, null),
          ),
      rows - 1,
      rows - 1,
    )
    const series = record({ values: fc.tuple(number, values).map((parts) => parts.flat()), unit: fc.constant(unit) })
    const width = kind === 'pie' ? 1 : count
    return fc
      .tuple(
        fc.uniqueArray(label, { minLength: width + 2, maxLength: width + 2 }),
        some(series, width + 1, width + 1),
        some(kind === 'scatter' ? oneOf('Brest', 'Cork') : label, rows, rows),
        fc.record({ hasCorner: fc.boolean(), hasNames: oneOf(true, true, false), hasLine: flag, highlights: flag }),
        record({
          ...common,
          alt: maybe(line),
          showsValues: flag,
          ...(kind !== 'pie' && { xTitle: maybe(line) }),
          ...(kind === 'area' && { isStacked: flag }),
        }),
      )
      .map(([[corner, ...names], columns, labels, { hasCorner, hasNames, hasLine, highlights }, fields]) => {
        const [x, ...all] = columns.map((column, at) => ({ ...(hasNames && { name: names[at] }), ...column }))
        if (hasLine && kind === 'bar' && width > 1) all[1] = { ...all[1], isLine: true }
        const rest = {
          labelsName: hasCorner ? corner : undefined,
          x: kind === 'scatter' ? x : undefined,
          highlight: highlights && labels[0],
        }
        return defined({ type: 'chart', kind, labels, series: all, ...rest, ...fields })
      })
  })

const leaves = [
  { arbitrary: node('paragraph', { ...common, inlines: stepped }), weight: 4 },
  node('heading', { level: oneOf(3, 4), inlines }),
  node('code', {
    step,
    kind: oneOf('listing'),
    language: maybe(oneOf('js', 'c++'), 1),
    inlines: lines.map((each) => [build.text(each)]),
  }),
  node('image', {
    ...common,
    source: path,
    alt: maybe(line, 1),
    width: maybe(oneOf('50%')),
    link: maybe(record({ url })),
  }),
  node('media', {
    step,
    kind: oneOf('video'),
    source: oneOf('images/a.mp4'),
    poster: maybe(path),
    options: maybe(oneOf(['loop', 'muted'])),
  }),
  node('media', { kind: oneOf('youtube'), source: oneOf('a_B-1') }),
  node('math', { step, notation: oneOf('latex'), formula }),
  node('diagram', { step, notation: oneOf('mermaid'), text: oneOf('graph LR\n----\na --> b') }),
  node('thematicBreak'),
  lines.map(comment),
]

function blocksWith(extra) {
  return fc.letrec((tie) => ({
    blocks: some(tie('block'), 3),
    attached: fc.oneof(fc.constant([]), some(fc.oneof(tie('list'), tie('block')), 2)),
    list: fc.oneof(
      node('list', { kind: oneOf('unordered'), roles: maybe(oneOf(['small'])), items: tie('items') }),
      node('list', {
        kind: oneOf('ordered'),
        marker: maybe(oneOf('loweralpha', 'upperroman')),
        start: maybe(oneOf(0, 3)),
        items: tie('items'),
      }),
      node('descriptionList', { kind: oneOf('stacked', 'horizontal'), items: withSteps(some(tie('entry'), 2, 1)) }),
    ),
    items: withSteps(
      some(node('listItem', { inlines: fc.oneof(inlines, inlines, fc.constant([])), blocks: tie('below') }), 3, 1),
    ),
    entry: node('descriptionItem', {
      terms: some(node('term', { inlines }), 2, 1),
      inlines: fc.oneof(inlines, fc.constant([])),
      blocks: tie('below'),
    }),
    below: fc.oneof({ maxDepth: 3, depthIdentifier: 'blocks' }, fc.constant([]), tie('attached')),
    block: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'blocks' },
      ...leaves,
      ...extra,
      { arbitrary: tie('list'), weight: 4 },
      {
        arbitrary: node('container', {
          ...common,
          kind: oneOf('open', 'sidebar'),
          roles: maybe(oneOf(['columns'], ['r-stack']), 1),
          blocks: tie('blocks'),
        }),
        weight: 2,
      },
      node('quote', {
        kind: oneOf('quote'),
        attribution: maybe(inlinesWith({ breaks: false, extras: false })),
        blocks: tie('blocks'),
      }),
      node('admonition', { step, kind: oneOf('note'), label: oneOf('Note'), blocks: tie('blocks') }),
    ),
  })).blocks
}

const plainCell = some(inlines.map(build.paragraph), 2)
const blocks = blocksWith([tableOf(fc.oneof({ arbitrary: plainCell, weight: 6 }, blocksWith([]))), chart])
const withoutSteps = (notes) => map({ type: 'container', blocks: notes }, ({ step: _, ...rest }) => rest).blocks

const background = maybe(
  fc.oneof(
    record({ color: oneOf('#003366') }),
    record({ gradient: oneOf('linear-gradient(90deg, #036, #09c)') }),
    record({
      image: path,
      side: maybe(oneOf('left')),
      size: maybe(oneOf('contain')),
      alt: maybe(line.filter((each) => each !== 'background')),
    }),
  ),
)
const content = { blocks, notes: maybe(blocks.map(withoutSteps), 2), background }
const slide = record({
  ...content,
  title: fc.oneof(inlines, inlines, fc.constant(undefined)),
  titleHidden: flag,
  visibility: maybe(oneOf('hidden')),
  roles: maybe(oneOf(['fact'], ['columns', 'is-vcentered'])),
  options: maybe(oneOf(['nofooter'])),
}).map((fields) => build.slide(undefined, [], fields))
const title = inlinesWith({ extras: false }).map((each) => [build.text('T'), ...each])
const cover = record({ ...content, title, subtitle: maybe(title, 1) }).map((fields) =>
  build.slide(undefined, [], { ...fields, kind: 'title' }),
)

const header = record({
  meta: record({
    authors: some(
      record({ name: oneOf('Ana Roe', 'Dr. Bo van der Lin, PhD', '山田 太郎', 'Roe & Lin', '@ana', '{team} *7*') }),
      2,
    ),
    revision: maybe(record({ date: line })),
    language: maybe(oneOf('en', 'de')),
  }),
  settings: record({
    aspect: maybe(oneOf(4 / 3, 1.6, Math.SQRT2)),
    footer: maybe(inlinesWith({ breaks: false, extras: false })),
    slideNumbers: flag,
    logo: maybe(oneOf('images/logo.png')),
    theme: maybe(oneOf('dark')),
    brand: maybe(
      record({ accent: oneOf('#c00000'), font: oneOf({ files: [], families: ['Gill Sans', 'sans-serif'] }) }),
    ),
  }),
  attributes: record({ 'pptx-template': maybe(line.filter((each) => !each.includes('[.notes]'))) }),
})

/** The words of an admonition follow the deck's language. */
const inLanguage = (deck) =>
  map(deck, (each) =>
    each.type === 'admonition' && deck.meta.language === 'de' ? { ...each, label: 'Anmerkung' } : undefined,
  )

/** What stands within a step cannot be seen before it, so importers give it no earlier one. */
function inOrder(value, earliest = 0) {
  if (Array.isArray(value)) return value.map((each) => inOrder(each, earliest))
  if (!value?.type) return value
  const index = value.step && Math.max(value.step.index, earliest)
  const fields = Object.entries(value).map(([name, field]) => [name, inOrder(field, index ?? earliest)])
  return { ...Object.fromEntries(fields), ...(index && { step: { index } }) }
}

export const deckOf = (slides, extra) => build.deck([...slides, build.slide('End', [], { id: 'end' })], extra)

export const deck = fc
  .tuple(maybe(cover, 1), some(fc.oneof(slide, slide, some(slide, 2, 2).map(build.stack)), 2), header)
  .map(([first, slides, extra]) => inLanguage(deckOf(inOrder(first ? [first, ...slides] : slides), extra)))
