import { type DescriptionList, hasOption, type List } from '@crossdeck/ir'
import type { Item, Paragraph } from '../model.js'
import { itemsOf } from './blocks.js'
import { calloutSign, styleOfRoles } from './inlines.js'
import { cuesIn, directed, idsIn, type Setting, styled } from './setting.js'
import { flowOf, joined, outOfLists } from './text.js'

const NUMBERINGS: Record<string, string> = {
  loweralpha: 'alphaLcPeriod',
  upperalpha: 'alphaUcPeriod',
  lowerroman: 'romanLcPeriod',
  upperroman: 'romanUcPeriod',
}

const BULLETS: Record<string, string> = { square: '\u25aa', circle: '\u25e6', disc: '\u2022' }
const GREEK =
  '\u03b1\u03b2\u03b3\u03b4\u03b5\u03b6\u03b7\u03b8\u03b9\u03ba\u03bb\u03bc\u03bd\u03be\u03bf\u03c0\u03c1\u03c3\u03c4\u03c5\u03c6\u03c7\u03c8\u03c9'
const HIGHEST_NUMBER = 32_767

function numberAt(node: List, index: number): number {
  const isReversed = hasOption(node, 'reversed')
  return (node.start ?? (isReversed ? node.items.length : 1)) + (isReversed ? -index : index)
}

function bulletAt(node: List, index: number): Paragraph['bullet'] {
  const { kind, marker = '', items } = node
  const checked = items[index]?.checked
  // Arial has no boxes, and Unicode's ticked one may come out as an emoji.
  if (checked !== undefined) return { character: checked ? '\u00fe' : '\u00a8', font: 'Wingdings' }
  if (/^(?:none|no-bullet|unstyled|unnumbered|bibliography)$/.test(marker)) return undefined
  if (kind === 'callout') return index < 20 ? { character: calloutSign(index + 1) } : { text: calloutSign(index + 1) }
  if (kind === 'unordered') return BULLETS[marker] ? { character: BULLETS[marker] } : 'usual'
  const number = numberAt(node, index)
  if (marker === 'lowergreek' && GREEK[number - 1]) return { text: `${GREEK[number - 1]}.` }
  if (marker === 'decimal' && number >= 0) return { text: `${String(number).padStart(2, '0')}.` }
  const isCountable = [0, items.length - 1].every(
    (end) => numberAt(node, end) >= 1 && numberAt(node, end) <= HIGHEST_NUMBER,
  )
  return isCountable ? { numbering: NUMBERINGS[marker] ?? 'arabicPeriod', start: number } : { text: `${number}.` }
}

/** How many signs the longest number of a list has. Roman ones are long, but of narrow letters. */
function digitsOf(node: List): number {
  if (node.kind !== 'ordered') return node.kind === 'callout' ? 0.6 : 0
  const longest = Math.max(...[0, node.items.length - 1].map((end) => String(numberAt(node, end)).length))
  return node.marker?.endsWith('roman') ? longest + 1.5 : node.marker === 'decimal' ? Math.max(longest, 2) : longest
}

export function list(node: List, outer: Setting): Item[] {
  return node.items.flatMap((item, index) => {
    const setting = {
      ...directed(outer, item.direction),
      lists: [...outer.lists, digitsOf(node)],
      cues: cuesIn(item, outer.cues),
      ids: idsIn(item, outer),
      position: item.position ?? outer.position,
    }
    const own = {
      bullet: bulletAt(node, index),
      gap: undefined,
      size: node.kind === 'callout' || node.marker === 'bibliography' ? 0.8 : undefined,
    }
    return [
      ...flowOf(item.inlines, styled(setting, styleOfRoles(item.roles, setting)), own),
      ...itemsOf(item.blocks, setting),
    ]
  })
}

export function descriptions(node: DescriptionList, outer: Setting): Item[] {
  return node.items.flatMap((item, index): Item[] => {
    const setting = { ...outer, cues: cuesIn(item, outer.cues), ids: idsIn(item, outer) }
    const bullet = node.kind === 'qanda' ? { numbering: 'arabicPeriod', start: index + 1 } : undefined
    const indented = { ...setting, lists: [...setting.lists, bullet ? String(node.items.length).length : 0] }
    const beside = node.kind === 'horizontal' ? outOfLists(setting) : undefined
    const terms = item.terms.flatMap(({ inlines, direction }) =>
      flowOf(
        inlines,
        styled(directed(beside ?? (bullet ? indented : setting), direction), {
          isBold: true,
          colour: { name: setting.accent },
        }),
        {
          bullet,
          gap: 0.5,
          leads: true,
        },
      ),
    )
    const inner = directed(beside ?? indented, item.direction)
    const text = [...flowOf(item.inlines, inner), ...itemsOf(item.blocks, inner)]
    if (node.kind !== 'horizontal') return [...terms, ...text]
    return [
      {
        kind: 'row',
        columns: [{ share: (node.termWidth ?? 25) / 100, items: joined(terms) }, { items: joined(text) }],
        lists: setting.lists,
        cues: [],
      },
    ]
  })
}
