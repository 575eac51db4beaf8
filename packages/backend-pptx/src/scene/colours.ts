// The colours of one slide, which can be read on the ground that it really has.

import { blend, contrastOf, type Rgba } from '@crossdeck/ir'
import { isDark, toHex, withAlpha } from '@crossdeck/ir/internal'
import {
  type Box,
  brightened,
  childrenOf,
  colourOf,
  inverted,
  named,
  type Palette,
  type Xml,
} from '@crossdeck/office/internal'
import type { Colour, Level, Placeholder } from '../model.js'
import { type Ground, standsOut } from '../template/ground.js'
import type { SlideLayout } from '../template/layouts.js'

/** What we choose has the first contrast. What a template's designer chose stays down to the others. */
const LEAST = { ours: 4, body: 3, title: 2.2, foot: 2, bullet: 1.5 }
/** The darker or lighter shades of PowerPoint's palette. */
const SHADES = [0.25, 0.5, 0.75]
const TINT = 0.06

export class SlideColours {
  readonly palette: Palette
  /** The slide maps the theme's colours otherwise than its master. */
  readonly hasOwnMap: boolean
  /** What the content stands on. */
  readonly paper: Rgba
  readonly isDark: boolean
  /** The name of the colour that the body's text has. */
  readonly ink: string
  readonly accent: string
  /** Behind a listing. It is opaque where the ground would not do for coloured text. */
  readonly panel: Colour
  readonly #keepsInk: boolean
  readonly #known = new Map<string, Colour>()

  /** With `isOwnGround`, the background is the slide's, for which the template's colours were not chosen. */
  constructor(
    layout: SlideLayout,
    readonly ground: Ground,
    body: Placeholder,
    room: Box,
    readonly isOwnGround: boolean,
    isCalm = ground.behind(room).isCalm,
  ) {
    this.paper = blend(ground.behind(room).paper, body.fill ?? [0, 0, 0, 0])
    this.isDark = isDark(this.paper)
    // Text that someone adds later takes its colour from the map.
    const isInverted = isOwnGround && isDark(named('tx1', layout.palette)) === this.isDark
    this.palette = { ...layout.palette, map: isInverted ? inverted(layout.palette.map) : layout.palette.map }
    const own = body.levels[0]?.colour
    this.#keepsInk = this.#isLegible(own, this.paper, LEAST.body)
    this.ink = this.#keepsInk ? this.#nameOf(own) : this.#plainOn(this.paper)
    this.accent = this.legible({ name: 'accent1' }).name

    // A link has the theme's colour for links, whatever its text says.
    const links = ['hlink', 'accent1', this.#plainOn(this.paper), 'dk1', 'lt1'].filter((name) => !name.startsWith('#'))
    const suits = (name: string) =>
      contrastOf(named(name, this.palette), this.paper) >= (name === 'hlink' ? LEAST.body : 4.5)
    const link = links.find(suits) ?? 'hlink'
    const slot = this.palette.map[link] ?? link
    if (link !== 'hlink') this.palette.map = { ...this.palette.map, hlink: slot, folHlink: slot }
    this.hasOwnMap = layout.hasOwnMap || this.palette.map !== layout.palette.map

    const isDeep = contrastOf(this.paper, this.isDark ? [1, 1, 1, 1] : [0, 0, 0, 1]) >= 7
    this.panel =
      isCalm && isDeep ? { name: this.ink, alpha: TINT } : { name: this.isDark ? '#16181d' : '#ffffff', alpha: 0.92 }
  }

  #isLegible(element: Xml | undefined, paper: Rgba, least: number): boolean {
    const colour = element ? colourOf(element, this.palette) : named('tx1', this.palette)
    // Dark on dark is no design, but what a layout has inherited from a light master.
    const isMeant = !this.isOwnGround && !(isDark(paper) && isDark(colour) && isDark(named('tx1', this.palette)))
    return contrastOf(blend(paper, colour), paper) >= (isMeant ? least : 4.5)
  }

  /** A colour of the theme stays one, unless the template has changed it. */
  #nameOf(element: Xml | undefined): string {
    if (!element) return 'tx1'
    const isPlain = element.name === 'a:schemeClr' && childrenOf(element).length === 0
    return isPlain ? (element.attributes.val ?? 'tx1') : toHex(blend(this.paper, colourOf(element, this.palette)))
  }

  #plainOn(paper: Rgba): string {
    const ofTheme = ['tx1', 'bg1'].find((name) => contrastOf(named(name, this.palette), paper) >= 4.5)
    return ofTheme ?? (isDark(paper) ? '#ffffff' : '#000000')
  }

  #look({ name, brightness = 0, alpha = 1 }: Colour): Rgba {
    return blend(this.paper, withAlpha(brightened(named(name, this.palette), brightness), alpha))
  }

  /**
   * Accents are made for shapes, and many are too pale for text. Such a one gets a darker shade, or on dark paper a lighter
   * one, and so stays a colour of the theme. Muted text is muted only as far as it can be read.
   */
  legible(colour: Colour): Colour {
    const isAccent = colour.name.startsWith('accent')
    if (!isAccent && colour.alpha === undefined) return colour
    const key = `${colour.name} ${colour.alpha}`
    const shades = SHADES.map((shade) => ({ ...colour, brightness: this.isDark ? shade : -shade }))
    const choices = isAccent ? [colour, ...shades] : [colour, { ...colour, alpha: 0.82 }]
    const found = this.#known.get(key) ??
      choices.find((each) => contrastOf(this.#look(each), this.paper) >= LEAST.ours) ?? { name: this.ink }
    this.#known.set(key, found)
    return found
  }

  /** A colour of text as `#rrggbb`, for pictures, which cannot follow the theme. */
  hexOf = (name: string): string => toHex(this.#look(this.legible({ name })))

  /** The colour for text in some box, if the one that it would have cannot be read there. */
  inkIn(box: Box, place: Placeholder | undefined, levels: readonly Level[]): Colour | undefined {
    const paper = blend(this.ground.behind(box).paper, place?.fill ?? [0, 0, 0, 0])
    const isOnPaper = !standsOut(paper, this.paper)
    if (isOnPaper && !place) return undefined
    if (isOnPaper && place?.kind === 'body' && !this.#keepsInk) return { name: this.ink }
    const least = place?.kind === 'body' ? LEAST.body : place?.kind === 'title' ? LEAST.title : LEAST.foot
    const isLegible = place
      ? levels.every(({ colour }) => this.#isLegible(colour, paper, least))
      : contrastOf(named(this.ink, this.palette), paper) >= 4.5
    if (!isLegible) return { name: this.#plainOn(paper) }
    // LibreOffice draws letters with a gradient in black.
    const graded = place && levels.find(({ isGradient }) => isGradient)
    return graded && { name: this.#nameOf(graded.colour) }
  }

  /** Whether a bullet in this colour can be seen. */
  showsBullet = (element: Xml): boolean =>
    contrastOf(colourOf(element, this.palette), this.paper) >= (this.isOwnGround ? LEAST.body : LEAST.bullet)
}
