// Steps as PowerPoint's animations: one click for each step, with the nearest effect.

import { hidesUntil } from '@crossdeck/ir'
import { type Xml, x } from '@crossdeck/office/internal'
import type { Colour, Cue } from '../model.js'
import type { PictureShape, Shape } from '../placed.js'
import { chartBuildsOf } from './chart.js'
import { colour } from './drawing.js'

interface Target {
  shape: number
  paragraph?: number
  /** A chart's axes, or one of its series or slices. */
  chartPart?: Xml
  /** Which of its shape's builds it belongs to. Pictures, tables and groups have none. */
  build?: number
}
/** One of PowerPoint's named effects, and what it is made of. */
export interface Effect {
  preset: [kind: 'entr' | 'exit' | 'emph', id: number]
  behaviours(common: (duration: number | string, attribute?: string, delay?: number) => Xml): Xml[]
}

const DURATION = 300
const HIGHLIGHTS: Record<string, string> = { red: '#ff2c2d', green: '#17a02e', blue: '#1b91ff' }
const OFFSETS: Record<string, [axis: string, distance: string]> = {
  'fade-up': ['y', '+.06'],
  'fade-down': ['y', '-.06'],
  'fade-left': ['x', '+.04'],
  'fade-right': ['x', '-.04'],
}

const set = (behaviour: Xml, val: string) => x('p:set', {}, behaviour, x('p:to', {}, x('p:strVal', { val })))
const fade = (transition: string, behaviour: Xml) => x('p:animEffect', { transition, filter: 'fade' }, behaviour)
const move = (behaviour: Xml, ...values: string[]) =>
  x(
    'p:anim',
    { calcmode: 'lin', valueType: 'num' },
    behaviour,
    x(
      'p:tavLst',
      {},
      values.map((val, index) => x('p:tav', { tm: index * 100_000 }, x('p:val', {}, x('p:strVal', { val })))),
    ),
  )

function entrance(name = ''): Effect {
  const [axis, distance] = OFFSETS[name] ?? []
  const sides = name === 'zoom-in' ? ['w', 'h'] : []
  return {
    preset: ['entr', axis ? 42 : sides.length > 0 ? 53 : 10],
    behaviours: (common) => [
      set(common(1, 'style.visibility'), 'visible'),
      fade('in', common(DURATION)),
      ...(axis ? [move(common(DURATION, `ppt_${axis}`), `#ppt_${axis}${distance}`, `#ppt_${axis}`)] : []),
      ...sides.map((side) => move(common(DURATION, `ppt_${side}`), '0', `#ppt_${side}`)),
    ],
  }
}
const EXIT: Effect = {
  preset: ['exit', 10],
  behaviours: (common) => [fade('out', common(DURATION)), set(common(1, 'style.visibility', DURATION - 1), 'hidden')],
}
const DIM: Effect = {
  preset: ['emph', 9],
  behaviours: (common) => [
    set(common('indefinite', 'style.opacity'), '0.5'),
    x('p:animEffect', { filter: 'image', prLst: 'opacity: 0.5' }, common('indefinite')),
  ],
}
const resize = (size: number): Effect => ({
  preset: ['emph', 6],
  behaviours: (common) => [x('p:animScale', {}, common(DURATION), x('p:by', { x: size, y: size }))],
})
const recolour = (to: Colour): Effect => ({
  preset: ['emph', 3],
  behaviours: (common) => [
    x('p:animClr', { clrSpc: 'rgb', dir: 'cw' }, common(DURATION, 'style.color'), x('p:to', {}, colour(to))),
  ],
})

/** What happens to a shape or paragraph, and at which steps. An outer step's entrance gives way to an inner one's. */
function effectsOf(cue: Cue, all: Cue[], ink: Colour): [step: number, Effect][] {
  const { index, until, effect = '' } = cue
  const highlight = HIGHLIGHTS[effect.split('-').at(-1) ?? '']
  if (highlight)
    return [
      [index, recolour({ name: highlight })],
      ...(effect.includes('current') ? [[until, recolour(ink)] as [number, Effect]] : []),
    ]
  const changes: Record<string, Effect> = {
    'fade-out': EXIT,
    'semi-fade-out': DIM,
    strike: DIM,
    grow: resize(130_000),
    shrink: resize(70_000),
  }
  if (!hidesUntil(cue)) return changes[effect] ? [[index, changes[effect]]] : []
  const later = { 'fade-in-then-out': EXIT, 'current-visible': EXIT, 'fade-in-then-semi-out': DIM }[effect as string]
  const enters: [number, Effect][] = all.findLast(hidesUntil) === cue ? [[index, entrance(effect)]] : []
  return later ? [...enters, [until, later]] : enters
}

/** A film has its controls only with this node. */
function mediaXml({ isAudio, loops, isMuted }: NonNullable<PictureShape['film']>, shape: number, id: number): Xml {
  const start = x('p:stCondLst', {}, x('p:cond', { delay: 'indefinite' }))
  const node = x('p:cTn', { id, repeatCount: loops ? 'indefinite' : undefined, fill: 'hold', display: false }, start)
  const target = x('p:tgtEl', {}, x('p:spTgt', { spid: shape }))
  return x(
    isAudio ? 'p:audio' : 'p:video',
    {},
    x('p:cMediaNode', { vol: 80_000, mute: isMuted || undefined }, node, target),
  )
}

/**
 * The effects of each click, and the builds that they belong to. Without a build, PowerPoint animates a shape's text and
 * not its fill. `steps` is the slide's count: what would happen after that does not.
 */
function clicksOf(shapes: [Shape, number][], steps: number, ink: Colour) {
  const clicks = new Map<number, [Target, Effect][]>()
  const builds: Xml[] = []
  for (const [shape, spid] of shapes) {
    const own = shape.kind === 'text' ? (shape.ink ?? ink) : ink
    const due = (cues: Cue[], all: Cue[]) =>
      cues.flatMap((cue) => effectsOf(cue, all, own)).filter(([step]) => step <= steps)
    const add = (step: number, target: Target, effect: Effect) =>
      clicks.set(step, [...(clicks.get(step) ?? []), [target, effect]])
    const hasBuilds = shape.kind === 'text' || shape.kind === 'panel'
    const whole = due(shape.cues, shape.cues)
    if (shape.kind === 'chart') {
      for (const [build, { xml, moves }] of chartBuildsOf(shape, spid, whole, entrance()).entries()) {
        builds.push(xml)
        for (const { step, effect, chartPart } of moves) add(step, { shape: spid, build, chartPart }, effect)
      }
      continue
    }
    for (const [build, [step, effect]] of whole.entries()) {
      add(step, { shape: spid, build: hasBuilds ? build : undefined }, effect)
      if (hasBuilds) builds.push(x('p:bldP', { spid, grpId: build, animBg: true }))
    }
    const parts = (shape.kind === 'text' ? shape.paragraphs : []).map(({ cues }) =>
      due(
        cues.filter((cue) => !shape.cues.includes(cue)),
        cues,
      ),
    )
    for (const [paragraph, effects] of parts.entries())
      for (const [index, [step, effect]] of effects.entries())
        add(step, { shape: spid, paragraph, build: whole.length + index }, effect)
    for (let index = 0; parts.some(({ length }) => length > index); index++)
      builds.push(x('p:bldP', { spid, grpId: whole.length + index, uiExpand: true, build: 'p' }))
  }
  return { clicks, builds }
}

/** `ink` is the colour that highlighted text returns to. */
export function timingXml(shapes: [Shape, number][], steps: number, ink: Colour): Xml | undefined {
  const { clicks, builds } = clicksOf(shapes, steps, ink)
  const films = shapes.flatMap(([shape, id]) =>
    shape.kind === 'picture' && shape.film ? [[shape.film, id] as const] : [],
  )
  if (clicks.size + films.length === 0) return undefined

  let nodes = 0
  const start = (delay: number | string) => x('p:stCondLst', {}, x('p:cond', { delay }))
  const par = (
    attributes: Record<string, string | number | undefined>,
    delay: number | string,
    children: () => Xml[],
  ) =>
    x(
      'p:par',
      {},
      x('p:cTn', { id: ++nodes, ...attributes, fill: 'hold' }, start(delay), x('p:childTnLst', {}, children())),
    )
  const effectXml = (
    [{ shape, paragraph, chartPart, build }, { preset, behaviours }]: [Target, Effect],
    index: number,
  ) => {
    const range = paragraph !== undefined && x('p:txEl', {}, x('p:pRg', { st: paragraph, end: paragraph }))
    const common = (dur: number | string, attribute?: string, delay = 0) =>
      x(
        'p:cBhvr',
        {},
        x('p:cTn', { id: ++nodes, dur, fill: 'hold' }, start(delay)),
        x('p:tgtEl', {}, x('p:spTgt', { spid: shape }, range, chartPart)),
        attribute && x('p:attrNameLst', {}, x('p:attrName', {}, attribute)),
      )
    return par(
      {
        presetID: preset[1],
        presetClass: preset[0],
        presetSubtype: 0,
        grpId: build,
        nodeType: index === 0 ? 'clickEffect' : 'withEffect',
      },
      0,
      () => behaviours(common),
    )
  }
  const onSlide = (name: string, evt: string) =>
    x(name, {}, x('p:cond', { evt, delay: 0 }, x('p:tgtEl', {}, x('p:sldTgt'))))
  const root = ++nodes
  const main = ++nodes
  const sequence = [...clicks]
    .sort(([a], [b]) => a - b)
    .map(([, effects]) => par({}, 'indefinite', () => [par({}, 0, () => effects.map(effectXml))]))
  const clicked = x(
    'p:seq',
    { concurrent: true, nextAc: 'seek' },
    x('p:cTn', { id: main, dur: 'indefinite', nodeType: 'mainSeq' }, x('p:childTnLst', {}, sequence)),
    onSlide('p:prevCondLst', 'onPrev'),
    onSlide('p:nextCondLst', 'onNext'),
  )
  return x(
    'p:timing',
    {},
    x(
      'p:tnLst',
      {},
      x(
        'p:par',
        {},
        x(
          'p:cTn',
          { id: root, dur: 'indefinite', restart: 'never', nodeType: 'tmRoot' },
          x(
            'p:childTnLst',
            {},
            clicks.size > 0 && clicked,
            films.map(([film, id]) => mediaXml(film, id, ++nodes)),
          ),
        ),
      ),
    ),
    builds.length > 0 && x('p:bldLst', {}, builds),
  )
}
