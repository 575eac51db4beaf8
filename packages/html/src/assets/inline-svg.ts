import type { Drawing } from '@crossdeck/engines/internal/drawings'
import { elementsOf, parseXml, type SvgTools, serializeXml, type XmlElement } from '@crossdeck/engines/internal/svg'
import { type Deck, isUrl, type SafePolicy, visit } from '@crossdeck/ir'
import { PALETTE, SERIES } from '@crossdeck/ir/internal'
import { posix } from '@crossdeck/platform'
import { type Html, trusted } from '../html.js'
import { inLinkWindow } from '../links.js'
import { scanTags } from './tags.js'

type Given = Record<string, string | undefined>

/** The stylesheet sets these variables from the slide's colours. Without it, the drawing keeps its own. */
const PAINTS = new Map(
  [...Object.entries(PALETTE), ...SERIES.map((colour, index) => [`series-${index + 1}`, colour] as const)].map(
    ([use, colour]) => [colour as string, `var(--diagram-${use},${colour})`],
  ),
)

/** Makes SVG documents elements of one page, in which no two may share an id or a rule. */
export class InlineSvgs {
  readonly #deck: Deck
  readonly #tools: SvgTools | undefined
  /** For each id that the page has, how often it was asked for. */
  #ids: Map<string, number> | undefined

  constructor(
    deck: Deck,
    tools: SvgTools | undefined,
    readonly policy: SafePolicy,
  ) {
    this.#deck = deck
    this.#tools = tools
  }

  /** An id stays as it is while it is free, as an author's stylesheet or script may know it. */
  claimId = (wanted: string): string => {
    const ids = this.#knownIds()
    const count = (ids.get(wanted) ?? (this.policy.allowsId(wanted, 'drawing') ? 0 : 1)) + 1
    ids.set(wanted, count)
    return count === 1 ? wanted : this.claimId(`${wanted}-${count}`)
  }

  isInDeck(id: string): boolean {
    let isThere = false
    visit(this.#deck, (node) => {
      isThere ||= 'id' in node && node.id === id
    })
    return isThere
  }

  #knownIds(): Map<string, number> {
    if (this.#ids) return this.#ids
    const ids = new Map<string, number>()
    const noteIdsIn = (markup: string) => {
      for (const { attributes } of scanTags(markup)) if (attributes.id) ids.set(attributes.id, 1)
    }
    visit(this.#deck, (node) => {
      if ('id' in node && node.id) ids.set(node.id, 1)
      if ('html' in node) noteIdsIn(node.html)
    })
    for (const { html } of this.#deck.insertions) noteIdsIn(html)
    this.#ids = ids
    return ids
  }

  /** An author's file. `urlOf` finds the pictures that it links, by their paths from the base folder. */
  picture(
    source: string,
    file: string,
    given: Given,
    urlOf: (file: string) => string,
    prepare?: (root: XmlElement) => void,
  ): Html | undefined {
    const root = parseXml(source, 'svg')
    if (!root) return undefined
    const { width = '', height = '', ...own } = root.attributes
    const size = [width, height].map(Number.parseFloat)
    if (!own.viewBox && size.every(Boolean) && !width.endsWith('%')) own.viewBox = `0 0 ${size.join(' ')}`
    root.attributes = given.width || given.height || given.style ? own : { ...root.attributes, ...own }
    prepare?.(root)
    const beside = (name: string) =>
      isUrl(name) ? name : urlOf(name.startsWith('/') ? name : posix.join(posix.dirname(file), name))
    return this.#element(root, given, beside)
  }

  /** A diagram, in the slide's colours and font unless it has its own. `prepare` may change its tree. */
  diagram({ svg, hasOwnColours }: Drawing, given: Given, prepare: (root: XmlElement) => void): Html | undefined {
    const root = parseXml(svg, 'svg')
    if (!root) return undefined
    if (!hasOwnColours) this.#tools?.recolour(root, (paint) => PAINTS.get(paint))
    prepare(root)
    return this.#element(root, given, (url) => url)
  }

  #element(root: XmlElement, { style, ...given }: Given, urlOf: (file: string) => string): Html {
    this.#tools?.isolate(root, { claimId: this.claimId, urlOf })
    for (const { name, attributes } of this.#deck.settings.linkWindow ? elementsOf(root) : [])
      if (name === 'a' && !attributes.target)
        Object.assign(attributes, inLinkWindow(attributes.href ?? attributes['xlink:href'] ?? '', this.#deck))
    if (style) root.attributes.style = [root.attributes.style, style].filter(Boolean).join(';')
    for (const [name, value] of Object.entries(given)) if (value !== undefined) root.attributes[name] = value
    return trusted(serializeXml(root))
  }
}
