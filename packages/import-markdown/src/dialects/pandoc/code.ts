// Listings with attributes, and Quarto's cells. No cell is run.
import { CALLOUTS } from '../../html/code.js'
import { attributesAt } from '../../syntax/attributes.js'
import type { Markdown } from '../../syntax/markdown.js'
import { mappingOf, stringOf, tryYaml, type Values } from '../../syntax/yaml.js'
import {
  addAttributes,
  classesOf,
  type Element,
  element,
  isElement,
  type Node,
  remark,
  seenIn,
  textOf,
} from '../../tree.js'

const DIAGRAMS = ['mermaid', 'dot']
const OPTION = /^(?:#|\/\/|%%|--)\| ?/
const INCLUDE = /\{\{<\s*include\s+(\S+)\s*>\}\}/g

/** Those in the lines that start with `#|`, and knitr's within the braces. */
function optionsOf(lines: string[], words: string): Values {
  const older = [...words.matchAll(/\b(echo|eval|include)\s*=\s*(\w+)/g)].map(([, name, value]) => [
    name,
    !/^F/i.test(value ?? ''),
  ])
  const yaml = lines.filter((line) => OPTION.test(line)).map((line) => line.replace(OPTION, ''))
  return { ...Object.fromEntries(older), ...mappingOf(tryYaml(yaml.join('\n')).value) }
}

function readCell(cell: Element, language: string, words: string, deck: Values, markdown: Markdown): Node {
  const { position } = cell
  const { project } = markdown
  const lines = textOf(cell.children).split('\n')
  const options = { echo: deck.echo, eval: deck.eval, ...mappingOf(deck.execute), ...optionsOf(lines, words) }
  const option = (name: string) => stringOf(Reflect.get(options, name))
  const file = option('file')
  const read = file ? project.read(file, position) : { text: lines.filter((line) => !OPTION.test(line)).join('\n') }
  if ('problem' in read) return project.leftOut(`a cell is left out: ${read.problem}`, position)

  const listing = element('#code', position, [read.text], { info: language })
  if (DIAGRAMS.includes(language)) {
    const caption = element('figcaption', position, markdown.phrase(option('fig-cap') ?? '', position))
    addAttributes(listing, { alt: option('fig-alt') })
    return element('figure', position, [listing, caption], { id: option('label') })
  }
  addAttributes(listing, { filename: option('filename'), 'code-line-numbers': option('code-line-numbers') })
  const isIncluded = option('include') !== 'false'
  const hadResult = isIncluded && option('eval') !== 'false'
  if (option('eval') !== 'false')
    project.warn(
      `this ${language} cell is not run${hadResult ? '; put its result on the slide, as an image or a table' : ''}`,
      position,
    )
  if (isIncluded && !['false', undefined].includes(option('echo'))) return listing
  const what = `A cell in ${language}, whose code was not shown`
  return hadResult ? remark(what, position, read.text) : remark(`${what}:\n${read.text}`, position)
}

/** As in ```` ```{.python filename="tide.py"} ````, or ```` ```{python} ```` for a cell. */
export function readCode(each: Element, deck: Values, markdown: Markdown): Node | Node[] | undefined {
  const { position, attributes } = each
  const { info = '' } = attributes
  const [, cell, words = ''] = /^\{([a-z]\w*)((?:[\s,].*)?)\}$/i.exec(info) ?? []
  if (cell) return readCell(each, cell.toLowerCase(), words, deck, markdown)

  const brace = info.indexOf('{')
  addAttributes(each, attributesAt(info.slice(brace))?.attributes ?? {})
  const text = textOf(each.children).replace(INCLUDE, (written, path: string) => {
    const read = markdown.project.read(path, position)
    if ('problem' in read) markdown.project.warn(`a file is left out: ${read.problem}`, position)
    return 'text' in read ? read.text.trimEnd() : written
  })
  if (attributes['data-raw']) return readRaw({ ...each, children: [text] }, markdown)
  const [language = ''] = brace === 0 ? classesOf(each) : [info]
  const isNumbered = classesOf(each).some((name) => /^number-?lines$/i.test(name))
  return element('#code', position, [text], {
    ...attributes,
    info: language || /^\{\{(\w+)/.exec(info)?.[1],
    class: classesOf(each)
      .filter((name) => name !== language && !/^number-?lines$/i.test(name))
      .join(' '),
    'data-ln-start-from': attributes.startfrom ?? (isNumbered ? '1' : undefined),
  })
}

/** `{=html}` is for the slides, and any other format is for another output. */
export function readRaw({ attributes, children, position }: Element, markdown: Markdown): Node | Node[] {
  const isHtml = /^(?:html|revealjs)/.test(attributes['data-raw'] ?? '')
  return isHtml ? markdown.html(textOf(children), position) : remark(textOf(children), position)
}

/** A numbered list explains the `# <1>` in the listing above it. */
export function readAnnotations({ children }: Element): void {
  const seen = seenIn(children).filter(isElement)
  for (const [index, listing] of seen.entries()) {
    const list = seen[index + 1]
    if (listing.name === '#code' && list?.name === 'ol' && /<\d+>\s*$/m.test(textOf(listing.children)))
      for (const each of [listing, list]) addAttributes(each, { [CALLOUTS]: '' })
  }
}
