// Where a theme's master and layouts have their placeholders and shapes.

import type { Scheme } from '@crossdeck/ir'
import { HEADLINE_LAYOUTS, type HeadlineLayout } from '@crossdeck/ir/internal'
import type { Box } from '@crossdeck/office/internal'
import { boxOf, type Opening, schemeOn, type Theme } from '@crossdeck/theme'
import type { Colour } from '../../model.js'
import type { Place } from './placeholder.js'
import { inkOn } from './theme.js'

export const HEIGHT = 720
/** Office's fonts are set with less room between their lines than ours, and so a little smaller. */
const OFFICE_SCALE = 16 / 17

/** The size of a theme's text, times some factor, in whole half points. */
export const sizeIn = ({ text }: Theme, factor = 1): number => Math.round(text.size * OFFICE_SCALE * factor * 1.5) / 1.5

export interface Decoration {
  box: Box
  colour: Colour
  isRound?: boolean
  /** The width of its outline. Without one it is filled. */
  stroke?: number
}

export interface OwnLayout {
  type?: string
  name: string
  places: Place[]
  decorations?: Decoration[]
  ground?: Colour
  /** Whether its ground is light or dark, if it has one. */
  scheme?: Scheme
}

/** What the slide is like. */
export interface Canvas {
  theme: Theme
  width: number
  isMirrored: boolean
  /** In place of the colours of code. */
  chartColours?: string[]
}

const FEET: Place[] = [
  { type: 'ftr', idx: 11 },
  { type: 'sldNum', idx: 12 },
]

const across = ({ width }: Canvas, inset: number, y: number, height: number): Box => ({
  x: inset,
  y,
  width: width - 2 * inset,
  height,
})
const mirrored = ({ width, isMirrored }: Canvas, box: Box): Box =>
  isMirrored ? { ...box, x: width - box.x - box.width } : box
const mutedIn = ({ colours, scheme }: Theme) => (colours[scheme].heading ? 'tx1' : 'tx2')
const alignOf = ({ align }: Opening, { isMirrored }: Canvas) =>
  align === 'center' ? 'ctr' : isMirrored ? 'r' : undefined

/** The colour behind a title or section slide, where it is not that of the others. */
const groundOf = (ground: Opening['ground'], { colours, scheme }: Theme): string | undefined =>
  ground && (ground === 'dark' ? colours.dark.background : colours[scheme].accent)

export function masterPlaces(canvas: Canvas): Place[] {
  const { theme, width } = canvas
  const foot = { anchor: 'ctr', size: 16, colour: mutedIn(theme) }
  // Above a rule, a second line must go upwards.
  const title = theme.titleRule
    ? { box: across(canvas, 80, 28, 88), anchor: 'b' }
    : { box: across(canvas, 80, 52, Math.max(68, sizeIn(theme, theme.titles.content.size * 1.2))), anchor: 't' }
  return [
    { type: 'title', ...title },
    { type: 'body', idx: 1, box: bodyOf(canvas) },
    { type: 'ftr', idx: 3, box: mirrored(canvas, { x: 80, y: 672, width: width - 260, height: 36 }), ...foot },
    {
      type: 'sldNum',
      idx: 4,
      box: mirrored(canvas, { x: width - 160, y: 672, width: 80, height: 36 }),
      align: canvas.isMirrored ? 'l' : 'r',
      ...foot,
    },
  ]
}

const bodyOf = (canvas: Canvas) =>
  canvas.theme.titleRule ? across(canvas, 80, 154, 502) : across(canvas, 80, 144, 512)

/** From the top: where the title starts and how tall it is, where the bar is, and where the text below starts and ends. */
const OPENING_ROWS = {
  title: {
    middle: { top: 120, height: 230, anchor: 'b', bar: 370, below: 400, end: 660 },
    foot: { top: 70, height: 370, anchor: 'b', bar: 446, below: 464, end: 676 },
  },
  section: {
    middle: { top: 316, height: 190, anchor: 't', bar: 280, below: 516, end: 656 },
    foot: { top: 200, height: 350, anchor: 'b', bar: 566, below: 600, end: 664 },
  },
}

function ornamentsOf({ ornaments = [] }: Opening, canvas: Canvas, accent: string): Decoration[] {
  return ornaments.map((ornament) => {
    const { shape, stroke, opacity } = ornament
    const whole = boxOf(ornament, canvas.width, canvas.isMirrored)
    const x = Math.max(whole.x, 0)
    const y = Math.max(whole.y, 0)
    const width = Math.min(whole.x + whole.width, canvas.width) - x
    const height = Math.min(whole.y + whole.height, HEIGHT) - y
    const isRound = shape === 'circle'
    return { box: isRound ? whole : { x, y, width, height }, colour: { name: accent, alpha: opacity }, isRound, stroke }
  })
}

function openingLayout(kind: 'title' | 'section', canvas: Canvas): Omit<OwnLayout, 'name'> {
  const { theme, width } = canvas
  const opening = theme.openings[kind]
  const { bar, ground, reserve = 0 } = opening
  const rows = OPENING_ROWS[kind][opening.place]
  const behind = groundOf(ground, theme)
  const ink = behind && inkOn(schemeOn(behind))
  const accent = ground === 'dark' ? theme.colours.dark.accent : (ink ?? 'accent1')
  const align = alignOf(opening, canvas)
  const row = (y: number, height: number) =>
    mirrored(canvas, { x: 104, y, width: (width - 208) * (1 - reserve), height })
  const lettering = theme.titles[kind]
  const title = {
    box: row(rows.top, rows.height),
    anchor: rows.anchor,
    size: sizeIn(theme, lettering.size),
    lettering,
    align,
    colour: ink,
  }
  const below = { idx: 1, box: row(rows.below, rows.end - rows.below), align }
  const barBox = bar && mirrored(canvas, { x: align === 'ctr' ? (width - bar.width) / 2 : 104, y: rows.bar, ...bar })
  return {
    places:
      kind === 'title'
        ? [
            { type: 'ctrTitle', ...title },
            { type: 'subTitle', ...below, size: sizeIn(theme, 0.875), colour: ink },
          ]
        : [
            { type: 'title', ...title },
            { type: 'body', ...below, size: sizeIn(theme), colour: ink ?? mutedIn(theme) },
            ...FEET,
          ],
    decorations: [
      ...ornamentsOf(opening, canvas, accent),
      ...(barBox ? [{ box: barBox, colour: { name: accent } }] : []),
    ],
    scheme: behind ? schemeOn(behind) : undefined,
    ground: behind ? { name: ground === 'accent' ? 'accent1' : behind } : undefined,
  }
}

/** The title and the text below it. A title of one line ends higher up. */
function headlinePlaces({ headline, content, align: wanted }: HeadlineLayout, canvas: Canvas): Place[] {
  const { theme } = canvas
  const lettering = theme.titles[headline.lettering]
  const align = wanted === 'center' ? 'ctr' : alignOf(theme.openings.title, canvas)
  const end = headline.isOneLine ? 428 : 464
  return [
    {
      type: 'title',
      box: across(canvas, 104, 56, end - 56),
      anchor: 'b',
      size: sizeIn(theme, lettering.size),
      lettering,
      align,
    },
    { type: 'body', idx: 1, box: across(canvas, 104, end + 16, 640 - end), size: sizeIn(theme, content.size), align },
  ]
}

export const LAYOUT_NAMES = {
  cover: 'Title Slide',
  content: 'Title and Content',
  section: 'Section Header',
  columns: 'Two Columns',
  comparison: 'Two Columns',
  titleOnly: 'Title Only',
  blank: 'Blank',
}

export function ownLayouts(canvas: Canvas): OwnLayout[] {
  const { titleRule, shades } = canvas.theme
  const body = bodyOf(canvas)
  const half = (body.width - 40) / 2
  const colour = titleRule?.isAccent ? { name: 'accent1' } : { name: 'tx1', alpha: shades.rule }
  const decorations = titleRule && [{ box: across(canvas, 80, 126, titleRule.height), colour }]
  const columns = [
    { idx: 1, box: { ...body, width: half } },
    { idx: 2, box: { ...body, x: body.x + half + 40, width: half } },
  ]
  return [
    { type: 'title', name: LAYOUT_NAMES.cover, ...openingLayout('title', canvas) },
    { type: 'obj', name: LAYOUT_NAMES.content, places: [{ type: 'title' }, { idx: 1 }, ...FEET], decorations },
    { type: 'secHead', name: LAYOUT_NAMES.section, ...openingLayout('section', canvas) },
    { type: 'twoObj', name: LAYOUT_NAMES.columns, places: [{ type: 'title' }, ...columns, ...FEET], decorations },
    { type: 'titleOnly', name: LAYOUT_NAMES.titleOnly, places: [{ type: 'title' }, ...FEET], decorations },
    { type: 'blank', name: LAYOUT_NAMES.blank, places: FEET },
    ...HEADLINE_LAYOUTS.map((layout) => ({ name: layout.name, places: [...headlinePlaces(layout, canvas), ...FEET] })),
  ]
}
