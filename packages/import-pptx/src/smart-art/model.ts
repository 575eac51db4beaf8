// SmartArt's data: its texts as a tree, whatever they are drawn as.
import { at, childrenOf, descendantsOf, type Xml } from '@crossdeck/office/internal'
import type { Sheet } from '../sheet.js'
import { isBlank, type Paragraph, readText, wordsOf } from '../text/read.js'

export interface Node {
  paragraphs: Paragraph[]
  /** The `a:blipFill` of each. */
  pictures: Xml[]
  children: Node[]
}

/** No layout has more levels, and a list cannot have any number. */
const DEEPEST = 5

/** A node and all below it, in reading order. */
export const allIn = (nodes: Node[]): Node[] => nodes.flatMap((node) => [node, ...allIn(node.children)])

const isEmpty = ({ paragraphs, pictures }: Node) => paragraphs.length + pictures.length === 0
const isNode = ({ attributes: { type = 'node' } }: Xml) => type === 'node' || type === 'asst'

/** `part` is the path of the `dgm:dataModel`. What an empty node holds takes its place. */
export function nodesIn(model: Xml | undefined, part: string, sheet: Sheet): Node[] {
  const all = childrenOf(at(model, 'dgm:ptLst'), 'dgm:pt')
  const points = new Map(all.map((point) => [point.attributes.modelId, point]))
  const links = childrenOf(at(model, 'dgm:cxnLst'), 'dgm:cxn')
    .map(({ attributes }) => attributes)
    .filter(({ type = 'parOf' }) => type === 'parOf')
    .sort((a, b) => Number(a.srcOrd) - Number(b.srcOrd))
  const seen = new Set<Xml>()

  function own(point: Xml | undefined): Node {
    const text = readText(at(point, 'dgm:t'), { lineage: [], part }, sheet)
    // A picture belongs to one of the shapes that are drawn for the point.
    const drawn = all.filter(
      (each) => point && at(each, 'dgm:prSet')?.attributes.presAssocID === point.attributes.modelId,
    )
    return {
      paragraphs: text?.paragraphs.filter((each) => !isBlank(each)) ?? [],
      pictures: [point, ...drawn].flatMap((each) => at(each, 'dgm:spPr', 'a:blipFill') ?? []),
      children: [],
    }
  }

  function read(point: Xml | undefined, depth: number, link?: Record<string, string>): Node[] {
    if (!point || seen.has(point)) return []
    seen.add(point)
    const below = links
      .filter(({ srcId }) => srcId === point.attributes.modelId)
      .flatMap((each) => read(points.get(each.destId), depth + 1, each))
    // The arrows to and from a node may have words too, unless those only count the nodes.
    const arrows = [link?.parTransId, link?.sibTransId]
      .map((id) => own(id === undefined ? undefined : points.get(id)))
      .filter((arrow) => !isEmpty(arrow) && !isCounter(points.get(link?.sibTransId), arrow))
    const node = own(point)
    const children = [...below, ...arrows]
    if (isEmpty(node)) return children
    return depth < DEEPEST ? [{ ...node, children }] : [node, ...children]
  }

  const root = all.find(({ attributes }) => attributes.type === 'doc')
  return [root, ...all.filter(isNode)].flatMap((point) => read(point, point === root ? 0 : 1))
}

/** Layouts with numbers keep each in the arrow after its node. */
const isCounter = (point: Xml | undefined, { paragraphs }: Node): boolean =>
  paragraphs.map(wordsOf).join() === at(point, 'dgm:prSet')?.attributes.phldrT

export const isNumbered = (model: Xml | undefined): boolean =>
  childrenOf(at(model, 'dgm:ptLst')).some(
    (point) => point.attributes.type === 'sibTrans' && /^0?1$/.test(at(point, 'dgm:prSet')?.attributes.phldrT ?? ''),
  )

/** The id of the slide's relationship to the drawing. */
export const drawingIdIn = (model: Xml): string | undefined =>
  descendantsOf(model).find(({ name }) => name.endsWith(':dataModelExt'))?.attributes.relId
