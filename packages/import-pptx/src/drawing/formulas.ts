// Formulas in a drawing's text, which SVG can only write in a row.
import { at, childrenOf, descendantsOf, textIn, type Xml } from '@crossdeck/office/internal'
import type { Run } from '../text/read.js'

type Piece = Pick<Run, 'text' | 'shift'>

const STACKED = /^m:(?:f|nary|m|eqArr|rad|limLow|limUpp|groupChr|bar|sSubSup)$/

/** Whether it has parts above each other, so that a picture shows it better than a row does. */
export const isStacked = (math: Xml): boolean => descendantsOf(math).some(({ name }) => STACKED.test(name))

function joined(parts: Xml[], between: string): Piece[] {
  return parts.flatMap((part, index) => [{ text: index > 0 ? between : '' }, ...piecesOf(part)])
}

function piecesOf(node: Xml | undefined): Piece[] {
  if (!node || node.name.endsWith('Pr')) return []
  const sign = (name: string, usual: string) => ({
    text: at(node, `${node.name}Pr`, name)?.attributes['m:val'] ?? usual,
  })
  const inner = () => childrenOf(node).flatMap(piecesOf)
  const shifted = (pieces: Piece[], shift: Run['shift']) => pieces.map((piece) => ({ ...piece, shift }))
  const enclosed = (name: string): Piece[] => {
    const pieces = piecesOf(at(node, name))
    const isOneTerm = /^[\p{L}\p{N}.]*$/u.test(pieces.map(({ text }) => text).join(''))
    return isOneTerm ? pieces : [{ text: '(' }, ...pieces, { text: ')' }]
  }
  switch (node.name) {
    case 'm:t':
      return [{ text: textIn(node) }]
    case 'm:sub':
      return shifted(inner(), 'down')
    case 'm:sup':
    case 'm:deg':
      return shifted(inner(), 'up')
    case 'm:limLow':
    case 'm:limUpp':
      return [
        ...piecesOf(at(node, 'm:e')),
        ...shifted(piecesOf(at(node, 'm:lim')), node.name === 'm:limLow' ? 'down' : 'up'),
      ]
    case 'm:f':
      return [...enclosed('m:num'), { text: '/' }, ...enclosed('m:den')]
    case 'm:rad':
      return [...piecesOf(at(node, 'm:deg')), { text: '√' }, ...enclosed('m:e')]
    case 'm:nary':
      return [sign('m:chr', '∫'), ...inner()]
    case 'm:acc':
      return [...inner(), sign('m:chr', '\u0302')]
    case 'm:bar':
      return [...inner(), { text: '\u0305' }]
    case 'm:fName':
      return [...inner(), { text: ' ' }]
    case 'm:d':
      return [
        sign('m:begChr', '('),
        ...joined(childrenOf(node, 'm:e'), sign('m:sepChr', '|').text),
        sign('m:endChr', ')'),
      ]
    case 'm:m':
      return joined(childrenOf(node, 'm:mr'), '; ')
    case 'm:mr':
    case 'm:eqArr':
      return joined(childrenOf(node, 'm:e'), ', ')
    default:
      return inner()
  }
}

/** PowerPoint writes variables with Unicode's mathematical italics, which few fonts have. */
const ITALIC = /([\u{1d434}-\u{1d467}\u{1d6e2}-\u{1d71b}\u210e]+)/u

/** A run as it is, or a formula as runs of plain text. */
export function inRow(run: Run): Run[] {
  if (!run.math) return [run]
  return piecesOf(run.math).flatMap(({ text, shift }) =>
    text.split(ITALIC).flatMap((part, index) => {
      const isItalic = index % 2 === 1
      const letters = isItalic ? part.normalize('NFKC') : part
      return letters ? { ...run, math: undefined, text: letters, shift, isItalic } : []
    }),
  )
}
