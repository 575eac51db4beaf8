import { type Admonition, type Block, type Inline, plainText } from '@crossdeck/ir'

const KINDS: Admonition['kind'][] = ['note', 'tip', 'important', 'caution', 'warning']

const isBold = (inline: Inline): boolean =>
  inline.type === 'span' && (inline.format === 'strong' || inline.inlines.every(isBold))

/** A text that starts with a word such as "Tip" in bold. */
export function asAdmonition([first, ...others]: Block[]): Admonition | undefined {
  if (first?.type !== 'paragraph') return undefined
  const [start, next, ...rest] = first.inlines
  const label = start && isBold(start) ? plainText(start).replace(/:$/, '') : ''
  const kind = KINDS.find((each) => each === label.toLowerCase())
  if (!kind || next?.type !== 'text') return undefined
  const value = next.value.replace(/^[\s:]+/, '')
  const inlines = value ? [{ ...next, value }, ...rest] : rest
  return { type: 'admonition', kind, label, step: first.step, blocks: [{ type: 'paragraph', inlines }, ...others] }
}
