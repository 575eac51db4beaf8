// pandoc's slides, and Quarto's, which are built on them.
import { macro } from '@crossdeck/ir/internal'
import { keepMedia } from '../../html/files.js'
import type { Project } from '../../project.js'
import { Markdown } from '../../syntax/markdown.js'
import { DISPLAYED, isDefinition } from '../../syntax/math.js'
import { stringOf, stringsOf, type Values } from '../../syntax/yaml.js'
import {
  addAttributes,
  type Element,
  element,
  elementsIn,
  hasClass,
  isElement,
  madeBlock,
  type Node,
  rewrite,
  seenIn,
  textOf,
} from '../../tree.js'
import type { Dialect, OldDeck, OldSlide, Opened } from '../definition.js'
import { aspectOf, isOn, metaOf, stylesheetsAmong, themeLike, transitionOf } from '../settings.js'
import { Library } from './citations.js'
import { readAnnotations, readCode, readRaw } from './code.js'
import { isLeftOut, readDiv, readFigure } from './divs.js'
import { coverOf, dateOf, readAuthors, readHeader } from './header.js'
import { readShortcode } from './shortcodes.js'
import { split, tokensOf, type WrittenSlide } from './slides.js'
import { readSteps } from './steps.js'
import { PANDOC_SYNTAX } from './syntax.js'
import { readCaption, tables } from './tables.js'

interface Reader {
  values: Values
  markdown: Markdown
  library: Library
}

const ONLY_TEX = /^(?:\\[a-zA-Z]+\*?(?:\[[^\]]*\]|\{[^{}]*\})*\s*)+$/

/** TeX's commands are for Beamer, apart from those that define a macro for formulas. */
function readTex(paragraph: Element, project: Project): Node | undefined {
  const text = paragraph.name === 'p' && !paragraph.children.some(isElement) ? textOf(paragraph).trim() : ''
  if (isDefinition(text)) return element('#math', paragraph.position, [text], { ...DISPLAYED })
  return ONLY_TEX.test(text)
    ? project.leftOut('TeX outside a formula is left out', paragraph.position, text)
    : undefined
}

function readElement(each: Element, parent: Element, { values, markdown, library }: Reader): Node | Node[] | undefined {
  const { name, position, attributes } = each
  readAnnotations(each)
  if (name === '#citation') return library.read(each)
  if (name === '#shortcode') return readShortcode(each, values, markdown)
  if (name === '#code') return readCode(each, values, markdown)
  if (name === 'code' && attributes['data-raw']) return readRaw(each, markdown)
  if (name === 'code' && /^(?:r|\{\w+\}) /.test(textOf(each)))
    markdown.project.warn('an import runs nothing, so this code stays in the place of its result', position)
  if (name === 'img')
    addAttributes(each, {
      alt: attributes['fig-alt'] ?? attributes.alt,
      align: attributes['fig-align'] ?? attributes.align,
    })
  if (name === '#div' || name === 'div' || name === 'span') return readDiv(each, markdown)
  return readCaption(each, parent) ?? readFigure(each) ?? readTex(each, markdown.project)
}

/** Asides go to the foot of the slide, and the footer is given back. */
function readSection(section: Element, reader: Reader): Node[] | undefined {
  let footer: Node[] | undefined
  const asides: Element[] = []
  rewrite(section, (each, parent) => {
    if (each.name === '#div' && hasClass(each, 'footer')) footer = each.children
    else if (hasClass(each, 'aside') || (each.name === 'aside' && !hasClass(each, 'notes')))
      asides.push(element('div', each.position, each.children, { class: 'small' }))
    else return readElement(each, parent, reader)
    return []
  })
  readAnnotations(section)
  readSteps(section, isOn(reader.values.incremental))
  section.children.push(...asides)
  return footer
}

function slideOf({ tokens, position, level }: WrittenSlide, usualFooter: Node[], reader: Reader): OldSlide {
  const children = reader.markdown.treeOf(tokens, position)
  const [heading] = level ? children.filter(isElement) : []
  const section = element('section', position, children, heading?.attributes)
  if (heading) heading.attributes = {}
  if (isLeftOut(section)) addAttributes(section, { visibility: 'hidden' })
  const footer = readSection(section, reader) ?? (section.attributes.footer === 'false' ? [] : usualFooter)
  return { section, footer, isCover: false }
}

/** Comments and cells may stand before the first heading, and a rule before a heading starts no slide of its own. */
function withoutEmpty(slides: OldSlide[]): OldSlide[] {
  const kept: OldSlide[] = []
  let carried: Node[] = []
  for (const slide of slides) {
    const { section } = slide
    const isLeftOver = kept.length > 1 && elementsIn([section]).some(({ name, source }) => name === '#remark' && source)
    const isEmpty = seenIn(section.children).length === 0 && !isLeftOver && Object.keys(section.attributes).length === 0
    const target = isEmpty ? kept.at(-1)?.section : section
    carried = isEmpty ? [...carried, ...section.children] : carried
    if (target) target.children.push(...carried.splice(0))
    if (!isEmpty) kept.push(slide)
  }
  return kept
}

function read(file: Opened, project: Project, usualLevel?: number): OldDeck {
  const { values, body } = readHeader(file, project)
  const { position } = file.matter ?? body
  const library = new Library(values, position, project)
  const markdown = new Markdown(project, [...PANDOC_SYNTAX, tables, library.syntax])
  const reader = { values, markdown, library }

  const { authors, lines } = readAuthors(values, position, markdown)
  const cover = coverOf(values, lines, position, markdown)
  const footer = element('p', position, markdown.phrase(stringOf(values.footer) ?? '', position))
  for (const each of [cover ?? [], footer].flat()) readSection(each, reader)

  const given = Number.parseInt(stringOf(values['slide-level']) ?? '', 10)
  const { slides: written, slideLevel } = split(
    tokensOf(body, markdown),
    Number.isNaN(given) ? usualLevel : given,
    markdown,
  )
  const firstPart = written.findIndex(({ level = slideLevel }) => level < slideLevel)
  const slides = withoutEmpty([
    ...(cover ? [{ section: cover, isCover: true }] : []),
    ...written.map((each, index) => ({
      ...slideOf(each, footer.children, reader),
      isBelow: firstPart >= 0 && index > firstPart && (each.level ?? slideLevel) === slideLevel,
    })),
  ])
  const elements = elementsIn(slides.map(({ section }) => section))
  const sources = macro('bibliography')
  if (library.isCited && !elements.some(({ block }) => block?.type === 'raw' && block.html === sources.html))
    slides.at(-1)?.section.children.push(madeBlock(sources, position))
  if (cover && isOn(values.toc)) slides.splice(1, 0, contentsOf(values, cover))

  const date = dateOf(values)
  const logo = stringOf(values.logo)
  return {
    slides,
    meta: { ...metaOf({ ...values, author: [] }), authors, revision: date ? { date } : undefined },
    settings: {
      theme: themeLike(values.theme),
      aspect: values.height ? aspectOf(`${values.width ?? 1050}/${values.height}`) : undefined,
      transition: transitionOf(values.transition),
      slideNumbers: isOn(values['slide-number']) || undefined,
      logo: logo && keepMedia(logo, position, project).path,
    },
    attributes: library.isCited ? library.attributes : {},
    stylesheets: stylesheetsAmong(stringsOf([values.theme, values.css].flat()), position, project),
  }
}

function contentsOf(values: Values, { position }: Element): OldSlide {
  const title = stringsOf(values['toc-title']).map((text) => element('h2', position, [text]))
  return { section: element('section', position, [...title, madeBlock({ type: 'agenda', blocks: [] }, position)]) }
}

export const quarto: Dialect = {
  title: 'Quarto',
  isNamedBy: ({ source, values }, project) =>
    /\.qmd$/i.test(source.position.file) || 'format' in values || project.settings('_quarto.yml') !== undefined,
  signs: /\{\{< |^```+ ?\{(?:r|python|julia|ojs|mermaid)\b|\{\.callout-/,
  read: (file, project) => read(file, project, 2),
}

export const pandoc: Dialect = {
  title: 'pandoc',
  isNamedBy: ({ values }) =>
    ['slide-level', 'header-includes', 'aspectratio', 'colortheme'].some((name) => name in values),
  signs: /^:::+ *[{\w]|^\. \. \.$|^#+ .* \{[.#].*\}$|(?<![\s\S])% /,
  read,
}
