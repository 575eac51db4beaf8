import type { DescriptionList, List } from '@crossdeck/ir'
import { type Label, labelOf, type Numbering, TEXT_SIZES } from '@crossdeck/ir/internal'
import type { Item, Paragraph } from '../model.js'
import { itemsOf } from './blocks.js'
import { calloutSign } from './inlines.js'
import { styleOfRoles } from './roles.js'
import { cuesIn, directed, idsIn, type Setting, styled } from './setting.js'
import { flowOf, joined, outOfLists } from './text.js'

/** The numberings that PowerPoint has. */
const AUTOMATIC: Partial<Record<Numbering, string>> = {
  arabic: 'arabicPeriod',
  loweralpha: 'alphaLcPeriod',
  upperalpha: 'alphaUcPeriod',
  lowerroman: 'romanLcPeriod',
  upperroman: 'romanUcPeriod',
}
const HIGHEST_NUMBER = 32_767
const ALPHABET = 26

/** Whether PowerPoint would spell it alike. After z, it goes on with aa, bb. */
const isAutomatic = (label: Label | undefined): boolean =>
  label?.kind !== 'number' ||
  (label.numbering in AUTOMATIC &&
    label.number >= 1 &&
    label.number <= (label.numbering.endsWith('alpha') ? ALPHABET : HIGHEST_NUMBER))

function bulletOf(label: Label | undefined, isCounted: boolean): Paragraph['bullet'] {
  switch (label?.kind) {
    // Arial has no boxes, and Unicode's ticked one may come out as an emoji.
    case 'check':
      return { character: label.isChecked ? '\u00fe' : '\u00a8', font: 'Wingdings' }
    case 'bullet':
      return label.sign ? { character: label.sign } : 'usual'
    case 'callout': {
      const sign = calloutSign(label.number)
      return sign.length === 1 ? { character: sign } : { text: sign }
    }
    case 'number': {
      const numbering = isCounted && AUTOMATIC[label.numbering]
      return numbering ? { numbering, start: label.number } : { text: `${label.text}.` }
    }
  }
}

/** The room that a label takes, in digits. Roman numerals are long, but of narrow letters. */
function digitsOf(label: Label | undefined): number {
  if (label?.kind !== 'number') return label?.kind === 'callout' ? 0.6 : 0
  return label.numbering.endsWith('roman') ? String(label.number).length + 1.5 : label.text.length
}

export function list(node: List, outer: Setting): Item[] {
  const labels = node.items.map((_item, index) => labelOf(node, index))
  const digits = labels.reduce((most, label) => Math.max(most, digitsOf(label)), 0)
  const isCounted = labels.every(isAutomatic)
  return node.items.flatMap((item, index) => {
    const setting = {
      ...directed(outer, item.direction),
      lists: [...outer.lists, digits],
      cues: cuesIn(item, outer.cues),
      ids: idsIn(item, outer),
      position: item.position ?? outer.position,
    }
    const own = {
      bullet: bulletOf(labels[index], isCounted),
      gap: undefined,
      size:
        node.kind === 'callout' ? TEXT_SIZES.callouts : node.marker === 'bibliography' ? TEXT_SIZES.sources : undefined,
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
