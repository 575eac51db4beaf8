import type { Container } from '@crossdeck/ir'
import {
  END_OF_PROOF,
  endsProof,
  lastStepIn,
  TEXT_SIZES,
  THEOREMS,
  type Theorem,
  type TheoremForm,
} from '@crossdeck/ir/internal'
import type { Colour, Frame, Item } from '../model.js'
import { contentOf } from './blocks.js'
import { directed, type Setting, styled } from './setting.js'
import { flowOf, framed, isPlainText, joined, outOfLists, paragraphOf, textItem } from './text.js'

function frameOf(form: TheoremForm, accent: Colour, { ink }: Setting): Frame | undefined {
  if (form === 'filled') return { fill: { ...accent, alpha: 0.11 }, topBar: accent }
  if (form === 'lined') return { bar: { name: ink, alpha: 0.35 } }
  return form === 'bare' ? undefined : { outline: accent, outlineWidth: 2, isDashed: form === 'dashed' }
}

/** The sign ends the last line of text, or has a line of its own after anything else. */
function withEndOfProof(items: Item[], node: Container, setting: Setting): Item[] {
  const last = items.at(-1)
  const paragraph = last && isPlainText(last) ? last.paragraphs.at(-1) : undefined
  if (last?.kind === 'text' && paragraph) {
    const runs = [...paragraph.runs, { ...setting.style, text: `\u00a0\u00a0${END_OF_PROOF}` }]
    return items.with(-1, { ...last, paragraphs: last.paragraphs.with(-1, { ...paragraph, runs }) })
  }
  const index = lastStepIn(node.blocks)
  const cues = index > 0 ? [{ index, until: index + 1 }] : setting.cues
  const align =
    (setting.direction ?? setting.slide.direction ?? setting.deck.meta.direction) === 'rtl' ? 'left' : 'right'
  return [...items, textItem([paragraphOf([{ ...setting.style, text: END_OF_PROOF }], setting, { align, cues })])]
}

export function theorem(node: Container, { kind }: Theorem, outer: Setting): Item[] {
  const { form } = THEOREMS[kind]
  const setting = outOfLists(outer)
  const accent = outer.scene.colours.legible({ name: outer.accent })
  const lettering = form === 'lined' || form === 'bare' ? { isItalic: true } : { colour: accent }
  const title = flowOf(
    node.title ?? [],
    styled(directed(setting, node.titleDirection), { isBold: true, ...lettering }),
    {
      size: TEXT_SIZES.title,
      leads: true,
    },
  )
  const content = joined(contentOf(node, setting))
  const items = [...title, ...(endsProof(node) ? withEndOfProof(content, node, setting) : content)]
  const frame = frameOf(form, accent, outer)
  return frame ? [framed(items, frame, outer)] : items
}
