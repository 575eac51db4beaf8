import type { Viz } from '@viz-js/viz'
import { PART } from '../svg/parts.js'
import { elementsOf, textIn, type XmlElement } from '../svg/tree.js'
import { markIn, type Piece, partsOf, withNumberedMarks } from './graph-steps.js'

/** Graphviz's JSON. Subgraphs come first among the objects, and refer to others by their index. */
interface Graph {
  directed: boolean
  _subgraph_cnt: number
  objects?: { name: string; class?: string; subgraphs?: number[]; nodes?: number[] }[]
  edges?: { tail: number; head: number; class?: string }[]
}

const BEFORE_MARK = /\bclass"?\s*=\s*(?:"[^"]*\b)??/

export const classesOf = ({ attributes }: XmlElement): string[] => attributes.class?.split(' ') ?? []

function titleOf({ children }: XmlElement): string {
  const title = children.find((child) => typeof child !== 'string' && child.name === 'title')
  return title ? textIn(title) : ''
}

/** An edge's title is `tail->head`, and each end may have a port after a colon. */
function joins(title: string, tail: string, head: string, arrow: string): boolean {
  const isEnd = (written: string, name: string) => written === name || written.startsWith(`${name}:`)
  const at = title.indexOf(arrow, tail.length)
  return at >= 0 && isEnd(title.slice(0, at), tail) && isEnd(title.slice(at + arrow.length), head)
}

/** Marks the parts of a drawn graph whose nodes, edges or subgraphs have the class `step`. */
export function markSteps(root: XmlElement, text: string, viz: Viz): void {
  const numberedText = withNumberedMarks(text, BEFORE_MARK)
  if (numberedText === text) return
  // That layout is the quickest, and none is needed.
  const read = (source: string): Graph => JSON.parse(viz.renderString(source, { format: 'dot_json', engine: 'osage' }))
  const { objects = [], edges = [], directed, _subgraph_cnt: subgraphs } = read(text)
  const numbered = read(numberedText)

  const unclaimed = new Map(
    elementsOf(root)
      .filter(({ name }) => name === 'g')
      .map((each) => [each, titleOf(each)]),
  )
  const claim = (kind: string, isIt: (title: string, element: XmlElement) => boolean): XmlElement[] => {
    const [element] = [...unclaimed].find(([each, title]) => classesOf(each)[0] === kind && isIt(title, each)) ?? []
    return element && unclaimed.delete(element) ? [element] : []
  }

  const pieces = objects.map(
    (object, index): Piece<XmlElement> => ({
      mark: markIn(object.class, numbered.objects?.[index]?.class),
      groups: [],
      ends: [],
      drawn: claim(index < subgraphs ? 'cluster' : 'node', (title) => title === object.name),
    }),
  )
  for (const [index, { subgraphs: inner = [], nodes = [] }] of objects.entries()) {
    const group = pieces[index] as Piece<XmlElement>
    for (const member of [...inner, ...nodes]) pieces[member]?.groups.push(group, ...group.groups)
  }
  const arrows = edges.map(({ tail, head, class: classes }, index): Piece<XmlElement> => {
    const mark = markIn(classes, numbered.edges?.[index]?.class)
    const [from = '', to = ''] = [tail, head].map((end) => objects[end]?.name)
    const isIt = (title: string, element: XmlElement) =>
      joins(title, from, to, directed ? '->' : '--') && classesOf(element).includes('step') === (mark !== undefined)
    return { mark, groups: [], ends: [tail, head].flatMap((end) => pieces[end] ?? []), drawn: claim('edge', isIt) }
  })
  for (const [element, part] of partsOf([...pieces, ...arrows])) element.attributes[PART] = String(part)
}
