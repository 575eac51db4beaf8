// Code that turns into other code. Here that takes a slide for each version, with auto-animate between them.
import { type Block, type Code, hidesUntil, map, type Node, type Slide, type Step } from '@crossdeck/ir'
import { type Element, isElement } from '../tree.js'
import { readCode } from './code.js'
import type { State } from './state.js'

/** The name of the element that holds the versions. */
export const MOVING_CODE = '#moving-code'
/** The role of the container that holds them until the slide is cut. */
const VERSIONS = '#versions'

export function readMovingCode(element: Element, state: State): Block[] {
  const data = { id: `code-${element.position.line}` }
  const blocks = element.children.filter(isElement).flatMap((version, at) => {
    const step = at > 0 && state.steps ? { index: state.steps.next() } : undefined
    if (step) state.moves.push(step)
    return readCode(version, state).map((block) => ({ ...block, step, data }))
  })
  return state.steps ? [{ type: 'container', kind: 'open', roles: [VERSIONS], blocks }] : blocks
}

const leaves = ({ effect }: Step) =>
  effect === 'fade-out' || effect === 'fade-in-then-out' || effect === 'current-visible'

/** The group that is lit at `from`, and those that follow before `to`. */
function focusBetween({ focus = [] }: Code, from: number, to: number): Code['focus'] {
  const groups = focus.filter(({ step = 0 }) => step < to)
  const first = groups.findLastIndex(({ step = 0 }) => step <= from)
  return first < 0
    ? undefined
    : groups.slice(first).map(({ lines, step }, at) => (at > 0 ? { lines, step } : { lines }))
}

/** The slide as it is from one step until before another. */
function between(slide: Slide, from: number, to: number): Slide {
  const hasVersions = (node: Node) => 'roles' in node && node.roles?.includes(VERSIONS)
  return map(slide, (written) => {
    // The versions that are still to come have gone by now.
    if (written.type === 'container' && hasVersions(written)) return asShown(written.blocks.slice(-1), written)
    const node = written.type === 'code' ? { ...written, focus: focusBetween(written, from, to) } : written
    const step = 'step' in node ? node.step : undefined
    if (!step || (step.index > from && step.index < to)) return node
    const isGone = step.index >= to ? hidesUntil(step) : leaves(step)
    return isGone ? [] : ({ ...node, step: undefined } as Node)
  })
}

const asShown = (blocks: Block[], { step, roles = [] }: Block): Block[] =>
  blocks.map((block) => ({ ...block, step, roles: roles.filter((role) => role !== VERSIONS) }))

/** One slide for each version. The notes are on the first. */
export function cutAtMoves(slide: Slide, moves: Step[]): Slide[] {
  const starts = [0, ...moves.map(({ index }) => index).sort((a, b) => a - b)]
  return starts.map((from, at) => ({
    ...between(slide, from, starts[at + 1] ?? Number.POSITIVE_INFINITY),
    ...(moves.length > 0 && { autoAnimate: { ...slide.autoAnimate, restart: at === 0 || undefined } }),
    ...(at > 0 && { id: '', notes: [] }),
  }))
}
