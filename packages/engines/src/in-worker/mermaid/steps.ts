import mermaid from 'mermaid'
import { PART } from '../../svg/parts.js'
import { markIn, type Piece, partsOf, slipsAmong, withNumberedMarks } from '../graph-steps.js'

/** What Mermaid gives its layout. */
interface Flowchart {
  nodes: { id: string; domId?: string; parentId?: string; cssClasses?: string }[]
  edges: { id: string; start: string; end: string }[]
}

const BEFORE_MARK = /:::|\bclass\s+\S+\s+(?:\w+,)*/

export const NOT_A_FLOWCHART = 'only the nodes of a flowchart can be steps, so all of it is shown at once'

export const hasMarks = (text: string): boolean => withNumberedMarks(text, BEFORE_MARK) !== text

/** A class that has styles is meant as it is. */
export function slipsIn(svg: Element): string[] {
  const styles = svg.querySelector('style')?.textContent ?? ''
  const classes = [...svg.querySelectorAll('.node, .cluster')].flatMap(({ classList }) => [...classList])
  return slipsAmong(classes.filter((name) => !styles.includes(`.${name}`)))
}

async function read(text: string): Promise<Flowchart> {
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(text)
  return (db as { getData(): Flowchart }).getData()
}

/** Marks the parts of a drawn flowchart whose nodes or subgraphs have the class `step`. */
export async function markSteps(svg: Element, text: string): Promise<void> {
  const numbered = await read(withNumberedMarks(text, BEFORE_MARK))
  const { nodes, edges } = await read(text)
  const withValue = (name: string, ...values: string[]) =>
    [...svg.querySelectorAll(`[${name}]`)].filter((each) => values.includes(each.getAttribute(name) ?? ''))

  const pieces = new Map<string, Piece<Element>>()
  for (const [index, { id, domId = id, cssClasses }] of nodes.entries()) {
    const mark = markIn(cssClasses, numbered.nodes[index]?.cssClasses)
    const drawn = withValue('id', domId, `${svg.id}-${domId}`)
    pieces.set(id, { mark, groups: [], ends: [], drawn })
  }
  const parents = new Map(nodes.map(({ id, parentId }) => [id, parentId]))
  for (const [id, { groups }] of pieces)
    for (let parent = parents.get(id); parent && pieces.has(parent); parent = parents.get(parent))
      groups.push(pieces.get(parent) as Piece<Element>)

  const arrows = edges.map(({ id, start, end }): Piece<Element> => {
    const ends = [start, end].flatMap((each) => pieces.get(each) ?? [])
    // Both the line and its label have that attribute.
    return { groups: [], ends, drawn: withValue('data-id', id) }
  })
  for (const [element, part] of partsOf([...pieces.values(), ...arrows])) element.setAttribute(PART, String(part))
}
