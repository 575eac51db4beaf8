// Slidev's listings: the words after a fence, snippets from other files, and magic-move.
import { extname } from 'pathe'
import { MOVING_CODE } from '../../html/moving-code.js'
import type { Markdown } from '../../syntax/markdown.js'
import { below } from '../../syntax/source.js'
import { addAttributes, type Element, element, isElement, type Node, textOf } from '../../tree.js'

/** As in `ts [app.ts] {all|2-3} {lines: true, startLine: 5}`. */
function readInfo(listing: Element, hasNumbers: boolean): Element {
  const { info = '' } = listing.attributes
  const lines = /\{((?:[\d\s,|*-]|all|none|hide)+)\}/.exec(info)?.[1]
  const first = Number(/startLine:\s*(\d+)/.exec(info)?.[1] ?? 1)
  const isNumbered = /lines:\s*true/.test(info) || (hasNumbers && !/lines:\s*false/.test(info))
  addAttributes(listing, {
    filename: /^[\w-]*\s*\[(.+?)\]/.exec(info)?.[1],
    // Slidev names lines by the numbers that they show.
    'data-line-numbers': lines?.replace(/\d+/g, (line) => String(Math.max(Number(line) - first + 1, 0))),
    'data-ln-start-from': isNumbered ? String(first) : undefined,
  })
  return listing
}

function regionOf(text: string, name: string | undefined): string {
  const lines = text.split('\n')
  const start = lines.findIndex((line) => name && /#region\s+(\S+)/.exec(line)?.[1] === name)
  const end = lines.findIndex((line, at) => at > start && line.includes('#endregion'))
  return start < 0 ? text : lines.slice(start + 1, end < 0 ? undefined : end).join('\n')
}

/** As in `<<< @/snippets/app.ts#setup ts {2,3}`. */
function snippetOf({ children, position }: Element, { project }: Markdown): Element {
  const [, path = '', region, words = ''] = /^([^\s#{]+)(?:#([^\s{]+))?\s*(.*)/.exec(textOf(children)) ?? []
  const read = project.read(path.replace(/^@/, ''), position)
  if ('problem' in read) return project.leftOut(`a snippet is left out: ${read.problem}`, position)
  const info = /^\w/.test(words) ? words : `${extname(path).slice(1)} ${words}`
  return element('#code', position, [regionOf(read.text, region)], { info })
}

export function readCode(each: Element, hasNumbers: boolean, markdown: Markdown): Node | Node[] | undefined {
  const { name, position, attributes, children } = each
  if (name === '#snippet') return readInfo(snippetOf(each, markdown), hasNumbers)
  if (name !== '#code') return undefined
  const { info = '' } = attributes
  if (/^(?:md|markdown) magic-move/.test(info)) {
    const parts = markdown.tree({ text: textOf(children), position: below(position, 1) }).filter(isElement)
    const listings = parts.filter((part) => part.name === '#code' || part.name === '#snippet')
    return element(
      MOVING_CODE,
      position,
      listings.flatMap((part) => readCode(part, hasNumbers || /lines:\s*true/.test(info), markdown) ?? []),
    )
  }
  if (info.includes('{monaco-run'))
    markdown.project.warn('an import runs nothing, so this is a plain code block', position)
  return readInfo(each, hasNumbers)
}
