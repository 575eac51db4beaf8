// The elements of an SVG file, in a form that a person can read and edit.
import { writeXml } from '@crossdeck/engines/internal/svg'
import type { Rgba } from '@crossdeck/ir'
import { toHex } from '@crossdeck/ir/internal'
import { type Xml, x } from '@crossdeck/office/internal'
import type { Pose } from '../shapes.js'
import type { Link } from '../text/read.js'

export type Attributes = Record<string, string | number | undefined>

export const rounded = (number: number): string => String(Math.round(number * 100) / 100)

export const element = (name: string, attributes: Attributes, ...content: (Xml | string)[]): Xml =>
  x(
    name,
    Object.fromEntries(
      Object.entries(attributes).map(([key, value]) => [key, typeof value === 'number' ? rounded(value) : value]),
    ),
    content,
  )

/** An element with each of its children on a line. */
export const group = (name: string, attributes: Attributes, children: Xml[]): Xml =>
  x(
    name,
    element(name, attributes).attributes,
    '\n',
    children.map((child) => [child, '\n']),
  )

export const fileOf = (root: Xml): string => `${writeXml(root)}\n`

export const colourAs = (property: 'fill' | 'stroke', colour: Rgba): Attributes => ({
  [property]: toHex(colour),
  [`${property}-opacity`]: colour[3] < 1 ? colour[3] : undefined,
})

/** What takes an upright thing to its pose. */
export function transformOf({ frame, degrees, flipsAcross, flipsDown }: Pose): string | undefined {
  const [x, y] = [frame.x + frame.width / 2, frame.y + frame.height / 2]
  const turn = degrees % 360 !== 0 && `rotate(${[degrees % 360, x, y].map(rounded).join(' ')})`
  const mirror = [flipsAcross ? -1 : 1, 0, 0, flipsDown ? -1 : 1, flipsAcross ? 2 * x : 0, flipsDown ? 2 * y : 0]
  const flip = (flipsAcross || flipsDown) && `matrix(${mirror.map(rounded).join(' ')})`
  return [turn, flip].filter(Boolean).join(' ') || undefined
}

/** Where a link leads, if a picture can lead there without running anything. */
export const addressOf = (link: Link | undefined): string | undefined =>
  link && 'url' in link && /^(?:https?:\/\/|mailto:)/i.test(link.url) ? link.url : undefined

/** The gradients and clips of one file. Equal ones are kept once. */
export class Definitions {
  readonly #byMarkup = new Map<string, Xml>()

  /** Gives the value that refers to it. */
  add(definition: Xml): string {
    const markup = writeXml(definition)
    const id = `${definition.name}${this.#byMarkup.size + 1}`
    const kept = this.#byMarkup.get(markup) ?? { ...definition, attributes: { id, ...definition.attributes } }
    this.#byMarkup.set(markup, kept)
    return `url(#${kept.attributes.id})`
  }

  get elements(): Xml[] {
    return this.#byMarkup.size > 0 ? [group('defs', {}, [...this.#byMarkup.values()])] : []
  }
}
