import { type DescriptionList, hasOption, type List } from '@crossdeck/ir'
import type { Item, Paragraph } from '../model.js'
import { itemsOf } from './blocks.js'
import { calloutSign, styleOfRoles } from './inlines.js'
import { cuesIn, directed, type Setting, styled } from './setting.js'
import { flowOf, joined } from './text.js'

const NUMBERINGS: Record<string, string> = {
  loweralpha: 'alphaLcPeriod',
  upperalpha: 'alphaUcPeriod',
  lowerroman: 'romanLcPeriod',
  upperroman: 'romanUcPeriod',
}

export function list(node: List, outer: Setting): Item[] {
  const bulletAt = (index: number, checked: boolean | undefined): Paragraph['bullet'] => {
    // Arial has no boxes, and Unicode's ticked one may come out as an emoji.
    if (checked !== undefined) return { character: checked ? '\u00fe' : '\u00a8', font: 'Wingdings' }
    if (/^(?:none|no-bullet|unstyled|unnumbered|bibliography)$/.test(node.marker ?? '')) return undefined
    if (node.kind === 'callout') return { character: index < 20 ? calloutSign(index + 1) : '\u2022' }
    if (node.kind === 'unordered') return 'usual'
    const first = node.start ?? (hasOption(node, 'reversed') ? node.items.length : 1)
    return {
      numbering: NUMBERINGS[node.marker ?? ''] ?? 'arabicPeriod',
      start: first + (hasOption(node, 'reversed') ? -index : index),
    }
  }
  return node.items.flatMap((item, index) => {
    const setting = {
      ...directed(outer, item.direction),
      depth: outer.depth + 1,
      cues: cuesIn(item, outer.cues),
      position: item.position ?? outer.position,
    }
    const own = {
      bullet: bulletAt(index, item.checked),
      gap: outer.depth > 0 ? 0.2 : 0.5,
      size: node.kind === 'callout' ? 0.8 : undefined,
    }
    return [
      ...flowOf(item.inlines, styled(setting, styleOfRoles(item.roles, setting)), own),
      ...itemsOf(item.blocks, setting),
    ]
  })
}

export function descriptions(node: DescriptionList, outer: Setting): Item[] {
  return node.items.flatMap((item, index): Item[] => {
    const setting = { ...outer, cues: cuesIn(item, outer.cues) }
    const bullet = node.kind === 'qanda' ? { numbering: 'arabicPeriod', start: index + 1 } : undefined
    const terms = item.terms.flatMap(({ inlines, direction }) =>
      flowOf(inlines, styled(directed(setting, direction), { isBold: true, colour: { name: setting.accent } }), {
        bullet,
        gap: 0.5,
        leads: true,
      }),
    )
    const inner = directed(
      node.kind === 'horizontal' ? setting : { ...setting, depth: setting.depth + 1 },
      item.direction,
    )
    const text = [...flowOf(item.inlines, inner), ...itemsOf(item.blocks, inner)]
    if (node.kind !== 'horizontal') return [...terms, ...text]
    return [
      {
        kind: 'row',
        columns: [{ share: (node.termWidth ?? 25) / 100, items: joined(terms) }, { items: joined(text) }],
        cues: [],
      },
    ]
  })
}
