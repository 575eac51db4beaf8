// reveal-md, and reveal.js's own Markdown. A deck that shows no sign of any dialect is read this way too.
import { dirname } from 'pathe'
import type { Project } from '../project.js'
import { withCodeMasked } from '../syntax/fences.js'
import { Markdown } from '../syntax/markdown.js'
import { DISPLAYED } from '../syntax/math.js'
import { partOf, type Source } from '../syntax/source.js'
import { parseAttributes } from '../syntax/tree-builder.js'
import { mappingOf, readYaml, stringsOf, type Values } from '../syntax/yaml.js'
import {
  addAttributes,
  type Element,
  element,
  elementsIn,
  isElement,
  isNamed,
  LABELLED,
  type Node,
  note,
  rewrite,
  seenIn,
  textOf,
} from '../tree.js'
import type { Dialect, OldSlide } from './definition.js'
import { isOn, metaOf, stylesheetsAmong, themeLike, transitionOf } from './settings.js'

/** Without a setting, these are reveal-md's own, and those that people pass on its command line. `???` is remark's. */
const SEPARATORS = {
  separator: String.raw`^(?:---|<!--\s*s\s*-->)[ \t]*$`,
  verticalSeparator: String.raw`^(?:----|---v|(?<=\n\n)--|<!--\s*v\s*-->)[ \t]*$`,
  notesSeparator: String.raw`^[ \t]*(?:notes?:|\?\?\?[ \t]*$)`,
}

function separatorOf(name: keyof typeof SEPARATORS, values: Values, source: Source, project: Project): RegExp {
  const flags = name === 'notesSeparator' ? 'gim' : 'gm'
  const own = values[name]
  try {
    if (typeof own === 'string' && own) return new RegExp(own, flags)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    project.warn(`"${name}" is no regular expression, so the usual one is taken`, source.position, 'invalid-value')
  }
  return new RegExp(SEPARATORS[name], flags)
}

/** Code may hold `---` or `note:`. */
function split(source: Source, separator: RegExp): Source[] {
  const matches = [...withCodeMasked(source.text).matchAll(separator)].filter(([text]) => text)
  const starts = [0, ...matches.map((match) => match.index + match[0].length)]
  return starts.map((start, at) => partOf(source, start, matches[at]?.index))
}

/** `.element:` is for the element right before it, or else the one around it. */
function applyComments(section: Element): void {
  const ownerOf = (comment: Element, parent: Element) => {
    const before = seenIn(parent.children.slice(0, parent.children.indexOf(comment))).findLast(
      (node) => !isNamed(node, 'br'),
    )
    return isElement(before) && (before.name !== '#math' || parent.name !== 'li') ? before : parent
  }
  rewrite(section, (each, parent) => {
    const [, kind, text = ''] =
      (each.name === '#comment' && /^\s*\.(slide|element)\b:?([\s\S]*)/.exec(textOf(each.children))) || []
    if (!kind) return undefined
    addAttributes(kind === 'slide' ? section : ownerOf(each, parent), { ...parseAttributes(text), [LABELLED]: '' })
    return []
  })
}

/** MathJax finds them in the page, so also within HTML, and with spaces beside the dollar signs. */
const FORMULA = /(\$\$[\s\S]+?\$\$|\$(?=[^$]*[\\^_{=])[^$]+\$(?!\d)|\$[a-zA-Z]\$|\\\([\s\S]+?\\\))/
const IS_LITERAL = ['#code', '#comment', '#math', 'code', 'pre', 'script', 'style']

function findFormulas(parent: Element): void {
  if (IS_LITERAL.includes(parent.name)) return
  parent.children = parent.children.flatMap((child) => {
    if (isElement(child)) findFormulas(child)
    return isElement(child)
      ? child
      : child.split(FORMULA).map((text, at) => (at % 2 === 1 ? formulaOf(text, parent) : text))
  })
}

const formulaOf = (written: string, { position }: Element) =>
  element(
    '#math',
    position,
    [written.replace(/^(?:\$+|\\\()|(?:\$+|\\\))$/g, '')],
    written.startsWith('$$') ? { ...DISPLAYED } : {},
  )

/** Markdown comes before the formulas here. So authors escape them, or put them in backticks. */
function readFormulas(section: Element): void {
  rewrite(section, (each) => {
    const text = textOf(each.children)
    if (each.name === '#math')
      return { ...each, children: [text.replace(/\\\\\\\\?|\\\\(?=[{}|,;!])|\\[_*]/g, withoutEscape)] }
    return each.name === 'code' && /^(\$\$?)[^$]+\1$/.test(text) ? formulaOf(text, each) : undefined
  })
  findFormulas(section)
}

const withoutEscape = (signs: string) => (signs.length > 2 ? '\\\\' : signs.slice(1))

/** As in `js [1-2|3]`, or `js [10: 1|2]` where the first line is the tenth. */
function readListings(section: Element): void {
  for (const { name, attributes } of elementsIn([section])) {
    const [, first, lines] = (name === '#code' && /\[\s*(?:(\d+):)?([\d\s,|-]*)\]/.exec(attributes.info ?? '')) || []
    if (lines !== undefined)
      Object.assign(attributes, { 'data-line-numbers': lines, 'data-ln-start-from': first ?? '1' })
  }
}

/** reveal-md serves the project's own files under `_assets`. */
function readPaths(section: Element): void {
  for (const { attributes } of elementsIn([section]))
    for (const [name, value] of Object.entries(attributes))
      if (/^(?:src|poster|data-src|data-background.*)$/.test(name))
        attributes[name] = value?.replace(/^(?:\.?\/)?_assets\//, '/')
}

function sectionOf(source: Source, notesSeparator: RegExp, markdown: Markdown): Element {
  const [shown = source, ...notes] = split(source, notesSeparator)
  const children: Node[] = [...markdown.tree(shown), ...notes.map((each) => note(markdown.tree(each), each.position))]
  const section = element('section', source.position, children)
  applyComments(section)
  readFormulas(section)
  readListings(section)
  readPaths(section)
  return section
}

export const revealMd: Dialect = {
  title: 'reveal-md',
  isNamedBy: ({ values }, project) =>
    ['revealOptions', 'separator', 'verticalSeparator', 'highlightTheme'].some((name) => name in values) ||
    project.settings('reveal-md.json') !== undefined,
  signs: /<!--\s*\.(?:slide|element)\b|^[Nn]otes?:|^---v$|<aside class="notes"|class="fragment/,

  read({ matter, body }, project) {
    const file = project.settings('reveal-md.json')
    const values = { ...readYaml(file, project), ...readYaml(matter, project) }
    const options = { ...readYaml(project.settings('reveal.json'), project), ...mappingOf(values.revealOptions) }
    if (file) project.roots.push(dirname(file.position.file))

    const markdown = new Markdown(project)
    const separator = (name: keyof typeof SEPARATORS) => separatorOf(name, values, matter ?? file ?? body, project)
    const [vertical, notes] = [separator('verticalSeparator'), separator('notesSeparator')]
    const slides = split(body, separator('separator')).flatMap((stack, column) =>
      split(stack, vertical).map(
        (each, at): OldSlide => ({
          section: sectionOf(each, notes, markdown),
          isBelow: at > 0,
          address: at > 0 ? `${column}/${at}` : `${column}`,
        }),
      ),
    )
    const sheets = stringsOf([values.theme, values.css].flat()).flatMap((names) => names.split(','))
    return {
      slides,
      meta: metaOf(values),
      settings: {
        theme: themeLike(values.theme ?? (file && 'black')),
        transition: transitionOf(options.transition),
        slideNumbers: isOn(options.slideNumber) || undefined,
      },
      stylesheets: stylesheetsAmong(sheets, (matter ?? file ?? body).position, project),
    }
  },
}
