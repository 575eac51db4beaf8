import { type Block, type Deck, type List, plainText, slidesOf } from '@crossdeck/ir'
import { labelOf, numbersOf, textOfLabel } from '@crossdeck/ir/internal'
import { loadWords } from '@crossdeck/ir/internal/words'
import { Parser } from 'htmlparser2'

const unwrapped = (text: string) => text.replace(/\s*\n\s*/g, ' ').trim()
const indented = (text: string) => text.replace(/\n(?=.)/g, '\n  ')

function textInHtml(html: string): string {
  let text = ''
  const separate = () => {
    text += ' '
  }
  new Parser({ ontext: (part) => (text += part), onopentag: separate, onclosetag: separate }).end(html)
  return text
}

function markerOf(list: List, index: number): string {
  const label = labelOf(list, index)
  const text = textOfLabel(label)
  return text && label?.kind !== 'check' ? `${text}.` : (text ?? '-')
}

function textOf(block: Block): string {
  if (block.type === 'paragraph')
    return [plainText(block.title ?? []), unwrapped(plainText(block.inlines))].filter(Boolean).join('\n')
  if (block.type === 'raw') return unwrapped(textInHtml(block.html)).replace(/ +/g, ' ')
  if (block.type !== 'list' && block.type !== 'container') return plainText(block)
  const body =
    block.type === 'container'
      ? block.blocks.map(textOf).join('\n\n')
      : block.items
          .map((item, index) => {
            const marker = markerOf(block, index)
            return `${marker} ${indented([unwrapped(plainText(item.inlines)), ...item.blocks.map(textOf)].join('\n'))}`
          })
          .join('\n')
  return [plainText(block.title ?? []), body].filter(Boolean).join('\n')
}

/** Each chosen slide's number and title, with its notes below. */
export async function speakerScript(deck: Deck, chosen: number[]): Promise<string> {
  const { untitled } = (await loadWords(deck.meta.language)).content
  const slides = slidesOf(deck)
  const numbers = numbersOf(slides)
  const parts = chosen.map((index) => {
    const slide = slides[index]
    const title = unwrapped(plainText(slide?.title ?? [])) || `(${untitled})`
    const heading = numbers[index] ? `${numbers[index]}. ${title}` : title
    return [`${heading}\n${'='.repeat(heading.length)}`, ...(slide?.notes.map(textOf) ?? [])].join('\n\n')
  })
  return `${parts.join('\n\n')}\n`
}
