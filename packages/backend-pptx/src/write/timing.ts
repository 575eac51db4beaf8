// Steps as PowerPoint's animations: one click for each step, with the nearest effect.
import { hidesUntil } from '@crossdeck/ir'
import type { Cue, Shape } from '../model.js'
import { type Xml, x } from '../xml.js'
import { colour } from './drawing.js'

interface Target {
  shape: number
  paragraph?: number
}
/** One of PowerPoint's named effects, and what it is made of. */
interface Effect {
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
const recolour = (name: string): Effect => ({
  preset: ['emph', 3],
  behaviours: (common) => [
    x('p:animClr', { clrSpc: 'rgb', dir: 'cw' }, common(DURATION, 'style.color'), x('p:to', {}, colour({ name }))),
  ],
})

/** What happens to a shape or paragraph, and at which steps. An outer step's entrance gives way to an inner one's. */
function effectsOf(cue: Cue, all: Cue[]): [step: number, Effect][] {
  const { index, until, effect = '' } = cue
  const highlight = HIGHLIGHTS[effect.split('-').at(-1) ?? '']
  if (highlight)
    return [
      [index, recolour(highlight)],
      ...(effect.includes('current') ? [[until, recolour('tx1')] as [number, Effect]] : []),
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

/** The shapes' ids are their indexes plus 2. `steps` is the slide's count: what would happen after that does not. */
export function timingXml(shapes: Shape[], steps: number): Xml | undefined {
  const clicks = new Map<number, [Target, Effect][]>()
  const add = (target: Target, cues: Cue[], all = cues) => {
    for (const [step, effect] of cues.flatMap((cue) => effectsOf(cue, all)))
      if (step <= steps) clicks.set(step, [...(clicks.get(step) ?? []), [target, effect]])
  }
  for (const [index, shape] of shapes.entries()) {
    add({ shape: index + 2 }, shape.cues)
    for (const [paragraph, { cues }] of shape.kind === 'text' ? shape.paragraphs.entries() : [])
      add(
        { shape: index + 2, paragraph },
        cues.filter((cue) => !shape.cues.includes(cue)),
        cues,
      )
  }
  if (clicks.size === 0) return undefined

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
  const effectXml = ([{ shape, paragraph }, { preset, behaviours }]: [Target, Effect], index: number) => {
    const range = paragraph !== undefined && x('p:txEl', {}, x('p:pRg', { st: paragraph, end: paragraph }))
    const common = (dur: number | string, attribute?: string, delay = 0) =>
      x(
        'p:cBhvr',
        {},
        x('p:cTn', { id: ++nodes, dur, fill: 'hold' }, start(delay)),
        x('p:tgtEl', {}, x('p:spTgt', { spid: shape }, range)),
        attribute && x('p:attrNameLst', {}, x('p:attrName', {}, attribute)),
      )
    return par(
      {
        presetID: preset[1],
        presetClass: preset[0],
        presetSubtype: 0,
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
          x('p:childTnLst', {}, clicked),
        ),
      ),
    ),
  )
}
