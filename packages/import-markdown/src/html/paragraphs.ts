// Running text, and the pictures that have a line to themselves.
import { type Block, build, type Image, type Inline, type InlineImage } from '@crossdeck/ir'
import { showsSomething } from './inlines.js'
import { evenRowOf, inRows } from './rows.js'

/** In pixels. A picture up to this size is an icon, and stays in its line. */
const LARGEST_ICON = 64

const isBlank = (node: Inline) => node.type === 'text' && !node.value.trim()

/** The picture, if there is nothing else in this link or span. */
function pictureIn(node: Inline): InlineImage | undefined {
  if (node.type === 'inlineImage') return node
  const [only, other] =
    node.type === 'link' || node.type === 'span' ? node.inlines.filter((each) => !isBlank(each)) : []
  const picture = only && !other ? pictureIn(only) : undefined
  if (!picture) return undefined
  return node.type === 'link'
    ? { ...picture, link: { url: node.url } }
    : { ...picture, step: picture.step ?? ('step' in node ? node.step : undefined) }
}

export const isIcon = ({ width, height }: Pick<Image, 'width' | 'height'>): boolean =>
  [width, height].some((size) => Number(size) <= LARGEST_ICON || /^[012](?:\.\d+)?em$/.test(size ?? ''))

/** Each ends with its line break, or with the end of its line in the source. */
function linesOf(inlines: Inline[]): Inline[][] {
  const lines: Inline[][] = [[]]
  for (const node of inlines.flatMap((each): Inline[] =>
    each.type === 'text' ? each.value.split(/(?<=\n)/).map(build.text) : [each],
  )) {
    lines.at(-1)?.push(node)
    if (node.type === 'lineBreak' || (node.type === 'text' && node.value.endsWith('\n'))) lines.push([])
  }
  return lines
}

function picturesIn(line: Inline[]): Image[] | undefined {
  const pictures = line.filter((node) => !isBlank(node) && node.type !== 'lineBreak').map(pictureIn)
  const areAlone = pictures.length > 0 && pictures.every((each) => each !== undefined) && !pictures.every(isIcon)
  return areAlone ? pictures.map(({ tooltip: _tooltip, ...picture }) => ({ ...picture, type: 'image' })) : undefined
}

/** A span around all of the text is said of the paragraph instead. */
function paragraphOf(inlines: Inline[]): Block[] {
  if (!showsSomething(inlines)) return []
  const [only, other] = inlines.filter((node) => !isBlank(node) && node.type !== 'lineBreak')
  const isWhole =
    !other && only?.type === 'span' && !only.format && only.roles?.every((role) => role === 'small' || role === 'big')
  return isWhole ? [build.paragraph(only.inlines, { step: only.step, roles: only.roles })] : [build.paragraph(inlines)]
}

export function paragraphsOf(inlines: Inline[], areStacked: boolean): Block[] {
  const blocks: Block[] = []
  const words: Inline[] = []
  let row: Image[] = []
  const endRow = () => {
    const perRow = areStacked ? 1 : evenRowOf(row.length)
    // In a column, a part of the slide's width would be too small.
    const cells = row.map((each) => ({
      blocks: [perRow > 1 && each.width?.endsWith('%') ? { ...each, width: undefined } : each],
    }))
    blocks.push(...inRows(cells, perRow))
    row = []
  }
  for (const line of linesOf(inlines)) {
    const pictures = picturesIn(line)
    if (pictures) blocks.push(...paragraphOf(words.splice(0)))
    else if (showsSomething(line)) endRow()
    row.push(...(pictures ?? []))
    if (!pictures) words.push(...line)
    if (line.at(-1)?.type === 'lineBreak') endRow()
  }
  endRow()
  return [...blocks, ...paragraphOf(words)]
}
