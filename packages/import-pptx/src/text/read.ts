// A shape's text, with all that each paragraph and run inherits.
import type { Rgba } from '@crossdeck/ir'
import {
  at,
  childrenOf,
  colourElementIn,
  colourOf,
  descendantsOf,
  faceOf,
  fraction,
  inherited,
  insetsOf,
  isSet,
  type Lineage,
  listStylesOf,
  mainColourIn,
  named,
  ofTextBody,
  type ParagraphStyle,
  type PlaceholderKind,
  paragraphStyleOf,
  type RunStyle,
  runStyleOf,
  stylesAt,
  textIn,
  type Xml,
  x,
} from '@crossdeck/office/internal'
import { withSpeltFormulas } from '../math/spelt.js'
import { type Sheet, targetOf } from '../sheet.js'
import { isMonospace, withSymbols } from './fonts.js'

/** An address, or the part of a slide. */
export type Link = { url: string } | { slide: string }

export interface Run extends Omit<RunStyle, 'fill'> {
  /** `\n` is a line break. For a formula, it is only that formula's letters. */
  text: string
  /** An `m:oMath`, or an `m:oMathPara` for one on a line of its own. */
  math?: Xml
  /** As in `slidenum`, where PowerPoint fills in the text. */
  field?: string
  colour: Rgba
  highlight?: Rgba
  isMonospace: boolean
  link?: Link
  lang?: string
}

export interface Paragraph extends ParagraphStyle {
  /** Its place in the shape's text, from 0, by which an animation names it. */
  index: number
  level: number
  runs: Run[]
  /** That of its largest run. */
  size: number
  isRightToLeft: boolean
  /** For a line of code: the clicks on which a band or frame comes to lie on it. */
  litOn?: number[]
}

export interface Text {
  paragraphs: Paragraph[]
  /** Left, top, right and bottom. */
  insets: number[]
  /** `t`, `ctr` or `b`. */
  anchor: string
  wraps: boolean
  columns: number
  /** Such as `vert270`. */
  turn?: string
}

/** Whose text it is. */
export interface Holder {
  lineage: Lineage
  placeholder?: PlaceholderKind
  part: string
}

export function linkIn(properties: Xml | undefined, part: string, sheet: Sheet): Link | undefined {
  const target = targetOf(at(properties, 'a:hlinkClick')?.attributes['r:id'], part, sheet)
  if (target?.isExternal) return target.target ? { url: target.target } : undefined
  return target?.type.endsWith('/slide') ? { slide: target.target } : undefined
}

function runOf(element: Xml, ofParagraph: Lineage, scale: number, part: string, sheet: Sheet): Run {
  const { palette, fonts } = sheet.theme
  const inner = descendantsOf(element)
  const math = inner.find(({ name }) => name === 'm:oMathPara' || name === 'm:oMath')
  const own = inner.find(({ name }) => name === 'a:rPr') ?? element
  const { fill, ...style } = runStyleOf([own, ...ofParagraph])
  const font = faceOf(style.font, fonts)
  const [colour, highlight] = [mainColourIn(fill), colourElementIn(at(own, 'a:highlight'))]
  const written = inner.flatMap((each) => (each.name === 'a:t' || each.name === 'm:t' ? textIn(each) : [])).join('')
  return {
    ...style,
    size: style.size * scale,
    font,
    text: element.name === 'a:br' ? '\n' : withSymbols(written, font, at(own, 'a:sym')?.attributes.typeface),
    math,
    field: element.name === 'a:fld' ? element.attributes.type : undefined,
    colour: colour ? colourOf(colour, palette) : named('tx1', palette),
    highlight: highlight && colourOf(highlight, palette),
    // These scripts are set in a font of their own.
    isMonospace: isMonospace(font) && !/[\u0590-\u08ff]/.test(written),
    link: linkIn(own, part, sheet),
    lang: own.attributes.lang,
  }
}

/** A formula may stand in a paragraph as a choice. */
const runElementsIn = (parent: Xml | undefined): Xml[] =>
  childrenOf(parent).flatMap((each) => {
    if (each.name === 'mc:AlternateContent') return runElementsIn(at(each, 'mc:Choice'))
    return /^a:(?:r|br|fld)$|:m$|^m:oMath/.test(each.name) ? each : []
  })

/** The colour and the font that a shape's style gives its text. They win over all but the shape's own. */
function lettersOfStyle(shape: Xml | undefined): Xml | undefined {
  const reference = at(shape, 'p:style', 'a:fontRef')
  const colour = colourElementIn(reference)
  const font = reference?.attributes.idx === 'major' && x('a:latin', { typeface: '+mj-lt' })
  return reference && x('a:defRPr', {}, colour && x('a:solidFill', {}, colour), font)
}

/** `body` is an element such as `p:txBody`. Nothing if it has only blanks. */
export function readText(
  body: Xml | undefined,
  { lineage, placeholder, part }: Holder,
  sheet: Sheet,
): Text | undefined {
  if (!body) return undefined
  const lists = placeholder
    ? [...listStylesOf(lineage, placeholder, sheet.master.xml), sheet.usualText]
    : [at(body, 'a:lstStyle'), sheet.usualText]
  const shrunk = at(body, 'a:bodyPr', 'a:normAutofit')?.attributes
  const scale = fraction(shrunk?.fontScale, 1)
  const paragraphs = childrenOf(body, 'a:p').map((element, index): Paragraph => {
    const own = at(element, 'a:pPr')
    const level = Math.min(Number(own?.attributes.lvl) || 0, 8)
    const [nearest = [], ...further] = lists.map((list) => stylesAt(level, [list]))
    const ofRuns = (styles: Xml[]) => styles.map((each) => at(each, 'a:defRPr'))
    // Keynote styles the runs of a paragraph in the paragraph's own properties.
    const letters = [
      ...ofRuns(own ? [own, ...nearest] : nearest),
      lettersOfStyle(lineage[0]),
      ...ofRuns(further.flat()),
    ]
    const runs = withSpeltFormulas(runElementsIn(element)).map((each) => runOf(each, letters, scale, part, sheet))
    const sizes = runs.flatMap((run) => (run.text.trim() ? run.size : []))
    const size =
      sizes.length > 0 ? Math.max(...sizes) : runStyleOf([at(element, 'a:endParaRPr'), ...letters]).size * scale
    const styles = [own, ...nearest, ...further.flat()]
    const style = paragraphStyleOf(styles, size)
    return {
      ...style,
      spacing: style.spacing - fraction(shrunk?.lnSpcReduction),
      index,
      level,
      runs,
      size,
      isRightToLeft: isSet(inherited(styles, (each) => each.attributes.rtl)),
    }
  })
  if (paragraphs.every(isBlank)) return undefined
  const turn = ofTextBody(lineage, 'vert')
  return {
    paragraphs,
    insets: insetsOf(lineage),
    anchor: ofTextBody(lineage, 'anchor') ?? 't',
    wraps: ofTextBody(lineage, 'wrap') !== 'none',
    columns: Number(ofTextBody(lineage, 'numCol')) || 1,
    turn: turn === 'horz' ? undefined : turn,
  }
}

export const wordsOf = ({ runs }: Pick<Paragraph, 'runs'>): string => runs.map(({ text }) => text).join('')
export const isBlank = (paragraph: Pick<Paragraph, 'runs'>): boolean => !/[^\s\u200b]/.test(wordsOf(paragraph))

export function withoutStart(runs: Run[], length: number): Run[] {
  let left = length
  return runs.map((run) => {
    const text = run.text.slice(left)
    left = Math.max(left - run.text.length, 0)
    return { ...run, text }
  })
}
