import { hashOf, type Shelf } from '@crossdeck/platform'
import type { DrawnChart } from '../jobs/chart.js'
import type { Drawing } from '../jobs/diagram.js'
import type { Compiled, Formula } from '../jobs/formula.js'
import type { PictureSample } from '../jobs/picture.js'
import type { PlainSvg } from '../jobs/plain-svg.js'
import { isProblem, type Problem } from '../jobs/problem.js'

/** What is kept, by its kind. All of it is JSON. */
interface Kept {
  drawing: Drawing
  chart: DrawnChart
  compiled: Compiled[]
  formula: Formula
  sample: PictureSample
  outline: string[]
  pixels: { base64: string; lostLetters: string[] }
  photo: { base64: string }
  plainSvg: PlainSvg
  /** Says only that a deck with this source has been built. */
  seen: true
}

type Kind = keyof Kept
/** What an engine refuses is as slow to learn as what it draws. */
type Entry<Name extends Kind> = Kept[Name] | Problem

/** Names one entry. */
export interface Key<Name extends Kind> {
  kind: Name
  name: string
}

/** `version` is that of the engine or program, and `input` all else that decides the result. */
export const keyOf = <Name extends Kind>(
  kind: Name,
  version: string,
  input: unknown,
  bytes?: Uint8Array,
): Key<Name> => ({
  kind,
  name: `${kind}-${hashOf(JSON.stringify([version, input]), bytes ?? '')}`,
})

/** What has been drawn, on shelves from the quickest to the slowest. */
export class Store {
  readonly #shelves: readonly Shelf[]
  readonly #underWay: Map<string, Promise<unknown>>

  constructor(shelves: readonly Shelf[], underWay = new Map<string, Promise<unknown>>()) {
    this.#shelves = shelves
    this.#underWay = underWay
  }

  /** The same store, with one more shelf in front. */
  behind = (shelf: Shelf): Store => new Store([shelf, ...this.#shelves], this.#underWay)

  get<Name extends Kind>({ name }: Key<Name>): Entry<Name> | undefined {
    for (const [index, shelf] of this.#shelves.entries()) {
      const text = shelf.get(name)
      if (text === undefined) continue
      for (const quicker of this.#shelves.slice(0, index)) quicker.set(name, text)
      return JSON.parse(text)
    }
    return undefined
  }

  /** Keeps an entry, unless it is a mishap, and returns it. */
  set<Name extends Kind>({ name }: Key<Name>, entry: Entry<Name>): Entry<Name> {
    if (this.#shelves.length === 0 || (isProblem(entry) && entry.mishap)) return entry
    const text = JSON.stringify(entry)
    for (const shelf of this.#shelves) shelf.set(name, text)
    return entry
  }

  /** What is kept, or else what `make` gives. Twins that ask meanwhile wait for the same one. */
  async obtain<Name extends Kind>(key: Key<Name>, make: () => Promise<Entry<Name>>): Promise<Entry<Name>> {
    const kept = this.get(key)
    if (kept !== undefined) return kept
    const twin = this.#underWay.get(key.name) as Promise<Entry<Name>> | undefined
    const making = twin ?? make().finally(() => this.#underWay.delete(key.name))
    this.#underWay.set(key.name, making)
    return this.set(key, await making)
  }
}
