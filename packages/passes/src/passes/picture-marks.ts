import { hidesUntil, type Image, type List, type Step } from '@crossdeck/ir'
import { defined } from '../drafts/fields.js'
import type { Draft, DraftDeck, DraftNode, DraftSlide, DraftStep } from '../drafts/types.js'
import { mapSlides, rewriteChildren, someNode, visitBlocks } from '../drafts/walk.js'
import type { PassContext } from '../reading.js'

/** A picture with marks, and the callout list that explains them. */
export interface MarkedPicture {
  picture: Draft<Image>
  list: Draft<List>
  /** The steps of the list and of the blocks around it, as far as the picture is not in those too. */
  around: DraftStep[]
}

const hasMarks = (node: DraftNode): node is Draft<Image> => node.type === 'image' && node.marks !== undefined
const isCalloutList = (node: DraftNode): node is Draft<List> => node.type === 'list' && node.kind === 'callout'
const hasCallouts = (node: DraftNode) => node.type === 'code' && someNode(node, ({ type }) => type === 'callout')

/** A list belongs to the last marked picture or listing before it. One that has none, as in a left column, takes the next picture. */
export function markedPicturesOn(slide: DraftSlide): MarkedPicture[] {
  const found: { node: DraftNode; path: DraftNode[] }[] = []
  visitBlocks(slide.blocks, (node, ancestors) => {
    if (hasMarks(node) || isCalloutList(node) || hasCallouts(node)) found.push({ node, path: [...ancestors, node] })
  })
  return found.flatMap(({ node: list, path }, index) => {
    if (!isCalloutList(list)) return []
    const [before, after, next] = [found[index - 1], found[index + 1], found[index + 2]]
    const isAfterFree = !next || !isCalloutList(next.node)
    const owner = before && !isCalloutList(before.node) ? before : isAfterFree ? after : undefined
    if (!owner || !hasMarks(owner.node)) return []
    const around = path.flatMap((each) => (!owner.path.includes(each) && 'step' in each && each.step) || [])
    return { picture: owner.node, list, around }
  })
}

/** What brings an item into view, or else what changes it. */
function stepAmong(steps: DraftStep[]): Step | undefined {
  const { index, effect } = steps.findLast(hidesUntil) ?? steps.at(-1) ?? {}
  return index ? defined({ index, effect }) : undefined
}

const counted = (count: number, thing: string) => `${count} ${thing}${count === 1 ? '' : 's'}`

/** Gives each mark on a picture the step of its item. The steps are in order by now. */
export function stepThroughMarks(draft: DraftDeck, context: PassContext): DraftDeck {
  return mapSlides(draft, (slide) => {
    const stepped = new Map<DraftNode, DraftNode>()
    for (const { picture, list, around } of markedPicturesOn(slide)) {
      const { marks = [], position } = picture
      if (marks.length !== list.items.length) {
        const message = `this picture has ${counted(marks.length, 'mark')}, and its list has ${counted(list.items.length, 'item')}; give each item one mark`
        context.warn('invalid-value', message, position)
      }
      const stepOf = (index: number) => stepAmong(around.concat(list.items[index]?.step ?? []))
      stepped.set(picture, { ...picture, marks: marks.map((mark, index) => defined({ ...mark, step: stepOf(index) })) })
    }
    return stepped.size > 0 ? rewriteChildren(slide, (node) => stepped.get(node)) : slide
  })
}
