// What a deck means, so that one can be compared with what its AsciiDoc is read as. They may differ in these ways:
//
// - Positions, made-up ids, and fields that say what is the default.
// - Runs of spaces, and the spaces and line breaks at the edge of a line or of some markup.
// - The order in which formats nest. `deleted` is the role `line-through`, and `mark` beside a role is `yellow-background`.
// - In prose, an apostrophe may be curled and three dots may be an ellipsis. A word joiner may have been added.
// - Spaces and empty groups in a formula, spaces at the end of a line of code, and empty lines around the code.
// - An open block with no attributes is its content, and a list may be cut into several.
// - Widths of columns, by less than a percent.
// - A chart's series without a name may get one, such as "Series 1".
import { plainText, slidesOf } from '@crossdeck/ir'
import { FileNames } from '@crossdeck/ir/internal'
import { expect } from 'vitest'
import { parse } from '../../core/src/index.ts'
import { writeAsciidoc } from '../src/internal.ts'

export async function writeAndRead(deck) {
  const { text, files } = writeAsciidoc(deck, new FileNames())
  const given = Object.fromEntries(files.map(({ path, content }) => [path, content]))
  const { deck: read, diagnostics } = await parse(text, { files: given })
  return { text, files, read, warnings: diagnostics.map(({ code, message }) => `${code}: ${message}`) }
}

const spaced = (text) =>
  text
    ?.replaceAll('\u2060', '')
    .replace(/[ \t\n]+/g, ' ')
    .replace(/^ | $/g, '')
const asTyped = (text) => text.replace(/\u2026\u200b/g, '...').replaceAll('\u2019', "'")
const words = (list = []) => [...new Set(list)].sort().join(' ') || undefined

/** Each character, picture and formula, with all that is around it. */
function atomsOf(node, around) {
  const roles = (node.roles ?? []).filter((role) => role !== 'bare' && role !== 'step')
  const format = { deleted: '.line-through', mark: '.yellow-background' }[node.format] ?? node.format
  const link = node.type === 'link' ? `${node.url} ${node.window} ${asTyped(spaced(node.tooltip) ?? '')}` : node.target
  const look = {
    marks: [...around.marks, ...roles.map((role) => `.${role}`), ...(format ? [format] : [])],
    step: Math.max(around.step, node.step?.index ?? 0),
    link: around.link ?? link,
  }
  if (node.inlines) return node.inlines.flatMap((child) => atomsOf(child, look))
  const label = [words(look.marks), look.step, look.link].filter(Boolean).join(' ')
  if (node.type === 'lineBreak') return [{ text: '\n', label: '' }]
  if (node.type === 'inlineMath') return node.formula.trim() ? [{ text: `⟦${formulaOf(node)}⟧`, label }] : []
  if (node.type === 'icon' || node.type === 'footnoteRef') return [{ text: `⟦${node.name ?? node.number}⟧`, label }]
  if (node.type === 'inlineImage')
    return [{ text: `⟦${node.source} ${asTyped(spaced(node.alt) ?? '')} ${node.width}⟧`, label }]
  const text = node.value.replaceAll('\u2060', '')
  return [...(look.marks.includes('code') ? text : asTyped(text))].map((each) =>
    /[ \t\n]/.test(each) ? { text: ' ', label: '' } : { text: each, label },
  )
}

function phraseOf(inlines = []) {
  const atoms = inlines.flatMap((node) => atomsOf(node, { marks: [], step: 0 }))
  const marked = atoms.map(({ text, label }, at) => {
    const isBlank = text === ' ' || text === '\n'
    return label && !isBlank && label !== atoms[at - 1]?.label
      ? `«${label}»${text}`
      : !label && !isBlank && atoms[at - 1]?.label
        ? `«»${text}`
        : text
  })
  return (
    marked
      .join('')
      .replace(/ +/g, ' ')
      .replace(/ ?\n ?/g, '\n')
      .replace(/^[ \n]+|[ \n]+$/g, '') || undefined
  )
}

const formulaOf = ({ notation, formula }) => `${notation} ${formula.replace(/\s/g, '').replaceAll('{}', '')}`

const itemOf = ({ step, checked, terms, inlines, blocks }) => ({
  step,
  checked,
  terms: terms?.map((term) => phraseOf(term.inlines)),
  text: phraseOf(inlines),
  blocks: blocksOf(blocks),
})

const rowOf = ({ step, cells }) => ({
  step,
  cells: cells.map(({ type, blocks, header, align, ...cell }) => ({
    ...cell,
    header: header || undefined,
    align: align === 'left' ? undefined : align,
    blocks: blocksOf(blocks),
  })),
})

const withoutMadeUpName = ({ name, ...series }) => ({
  ...series,
  name: /^(?:X|Series \d+)$/.test(name) ? undefined : name,
})

const OWN = {
  paragraph: ({ inlines }) => ({ inlines: phraseOf(inlines), isImplied: undefined }),
  heading: ({ inlines }) => ({ inlines: phraseOf(inlines) }),
  code: ({ inlines }) => ({
    inlines: plainText(inlines)
      .replace(/[^\S\n]+$/gm, '')
      .replace(/^\n+|\n+$/g, ''),
  }),
  table: ({ columns, head, body }) => ({ columns: columns.length, head: head.map(rowOf), body: body.map(rowOf) }),
  quote: ({ attribution, citation }) => ({ attribution: phraseOf(attribution), citation: phraseOf(citation) }),
  image: ({ alt }) => ({ alt: spaced(alt) }),
  diagram: () => ({ origins: undefined }),
  math: (node) => ({ formula: formulaOf(node) }),
  chart: ({ alt, xTitle, yTitle, x, series }) => ({
    x: x && withoutMadeUpName(x),
    series: series.map(withoutMadeUpName),
    alt: spaced(alt),
    xTitle: spaced(xTitle),
    yTitle: spaced(yTitle),
  }),
}

function blockOf({ position, ...node }) {
  const block = {
    ...node,
    id: node.id?.startsWith('_') ? undefined : node.id,
    roles: words(node.roles?.filter((role) => role !== 'discrete')),
    options: words(node.options?.filter((option) => !/^(?:checklist|autowidth|noheader)$/.test(option))),
    title: phraseOf(node.title),
    ...(node.blocks && { blocks: blocksOf(node.blocks) }),
    ...OWN[node.type]?.(node),
  }
  const isBare = Object.entries(block).every(
    ([name, value]) => value === undefined || /^(?:type|kind|blocks)$/.test(name),
  )
  if (node.type === 'raw' || (isBare && node.type === 'paragraph')) return []
  if (isBare && node.kind === 'open') return block.blocks
  if (!node.items) return block
  // Each item is a list of its own, so that it does not matter where one was cut.
  const { items, start = 1, title, id, marker, ...list } = block
  return items.map((item, at) => ({
    ...list,
    ...(at === 0 && { id, title }),
    ...(node.kind === 'ordered' ? { number: start + at, marker: marker ?? 'arabic' } : { marker }),
    item: itemOf(item),
  }))
}

const blocksOf = (blocks) => blocks.flatMap(blockOf)

function slideOf({ position, id, title, subtitle, roles, options, state, background, blocks, notes, ...slide }) {
  const { origin, alt, ...paint } = background ?? {}
  return {
    ...slide,
    id: id.startsWith('_') ? undefined : id,
    title: phraseOf(title),
    subtitle: phraseOf(subtitle),
    titleHidden: phraseOf(title) && slide.titleHidden,
    roles: words(roles?.filter((role) => role !== 'title')),
    options: words(options),
    background: { ...paint, alt: spaced(alt) || undefined },
    blocks: blocksOf(blocks),
    notes: blocksOf(notes),
    footnotes: slide.footnotes.map(({ inlines }) => phraseOf(inlines).replace(/(?:«»)?\s+$/, '')),
  }
}

export function meaningOf(deck) {
  const { meta, settings, attributes } = deck
  return {
    authors: meta.authors.map(({ name }) => spaced(name)),
    date: spaced(meta.revision?.date),
    language: meta.language,
    settings: { ...settings, footer: phraseOf(settings.footer), aspect: (settings.aspect ?? 16 / 9).toFixed(2) },
    template: attributes['pptx-template'],
    stacks: deck.slides.map((each) => each.slides?.length ?? 1),
    slides: slidesOf(deck, { hidden: true }).map(slideOf),
  }
}

/** Writes the deck, and expects that to be read as the same deck, with no warning. */
export async function expectToComeBack(deck) {
  const written = await writeAndRead(deck)
  expect(written.warnings, written.text).toEqual([])
  expect(meaningOf(written.read), written.text).toEqual(meaningOf(deck))
  return written
}
