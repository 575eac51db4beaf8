import type { Words } from '@crossdeck/ir/internal'
import { centipoints, colourElementIn, emu, fraction, spellingXml, type Xml, x } from '@crossdeck/office/internal'
import { sizeOfRun } from '../layout/text.js'
import type { Colour, Level, Link, Placeholder, Run } from '../model.js'
import type { SetParagraph } from '../placed.js'
import { colour, fill, percent } from './drawing.js'
import { inColourOf } from './link-colour.js'
import { bareMath, officeMath } from './math.js'

/** What text needs of the part that it stands in. */
export interface TextHost {
  language: string | undefined
  words: Words
  isRightToLeft: boolean
  codeFont: string
  /** False in the copy of a shape that is for programs without Office Math. */
  hasMath: boolean
  /** The colour of text that inherits none. */
  ink: Colour
  isDark: boolean
  legible(colour: Colour): Colour
  showsBullet(colour: Xml): boolean
  link(link: Link): Xml | undefined
}

/** What a run must say, because it does not inherit it. */
export interface Uninherited {
  size?: number
  ink?: Colour
  /** Outside a placeholder, all of its level's looks. */
  style?: Level
}

const ALIGNMENTS = { left: 'l', center: 'ctr', right: 'r', justify: 'just' }

/** What a placeholder gives anyway is not repeated, so that a new theme can change it. */
function runProperties(run: Run, { size, ink, style }: Uninherited, host: TextHost, name = 'a:rPr'): Xml {
  const attributes = {
    lang: run.lang ?? host.language,
    sz: size && Math.max(centipoints(size), 100),
    b: run.isBold || style?.isBold || undefined,
    i: run.isItalic || undefined,
    u: run.isUnderlined ? 'sng' : undefined,
    cap: run.isSmallCaps ? 'small' : undefined,
    strike: run.isStruck ? 'sngStrike' : undefined,
    baseline: run.shift && (run.shift === 'up' ? 30_000 : -25_000),
    noProof: run.isMonospace || undefined,
  }
  // Without a font of its own, LibreOffice gives a run that of the run before it.
  const font = run.math && host.hasMath ? 'Cambria Math' : run.isMonospace ? host.codeFont : style?.font
  const paint = run.colour ? host.legible(run.colour) : ink
  const highlight = run.highlight && x('a:highlight', {}, colour({ name: run.highlight }))
  return x(
    name,
    attributes,
    paint && fill(paint),
    highlight || undefined,
    font && x('a:latin', { typeface: font }),
    run.link && inColourOf(run, host.link(run.link)),
    run.spells && spellingXml({ text: run.spells.text, math: bareMath(run.spells.mathml) }),
  )
}

/** The schema and PowerPoint spell a bullet's percentage differently, and agree on points. */
const inPoints = (part: Xml, fontSize: number): Xml =>
  part.name === 'a:buSzPct'
    ? x('a:buSzPts', { val: Math.max(centipoints(fontSize * fraction(part.attributes.val)), 100) })
    : part

/** A bullet is the template's wherever it can be. A picture cannot be one outside its placeholder. */
function bulletOf(
  { bullet, bulletColour, level, style, fontSize }: SetParagraph,
  start: number,
  inherits: boolean,
  host: TextHost,
): Xml[] {
  if (!bullet || (bullet !== 'usual' && 'text' in bullet)) return inherits && !style.bullet ? [] : [x('a:buNone')]
  const own = style.bullet?.find(({ name }) => name === 'a:buClr')
  const ownColour = colourElementIn(own)
  const isFaint = ownColour !== undefined && !host.showsBullet(ownColour)
  const instead = bulletColour ?? (isFaint ? host.ink : undefined)
  const paint = instead ? [x('a:buClr', {}, colour(instead))] : own && !inherits ? [own] : []
  const kind = style.bullet?.at(-1)?.name
  if (bullet === 'usual' && inherits && (kind === 'a:buChar' || kind === 'a:buBlip')) return paint
  if (bullet === 'usual' && kind === 'a:buChar')
    return [
      ...paint,
      ...(style.bullet ?? []).filter(({ name }) => !name.startsWith('a:buClr')).map((part) => inPoints(part, fontSize)),
    ]
  const size = style.bullet?.some(({ name }) => name.startsWith('a:buSz')) ? [x('a:buSzTx')] : []
  if (bullet !== 'usual' && 'numbering' in bullet)
    return [
      ...paint,
      ...size,
      x('a:buFont', { typeface: style.font }),
      x('a:buAutoNum', { type: bullet.numbering, startAt: start > 1 ? start : undefined }),
    ]
  return [
    ...paint,
    ...size,
    x('a:buFont', bullet !== 'usual' && bullet.font ? { typeface: bullet.font, charset: 2 } : { typeface: 'Arial' }),
    x('a:buChar', { char: bullet === 'usual' ? (level % 2 ? '\u2013' : '\u2022') : bullet.character }),
  ]
}

function paragraphProperties(paragraph: SetParagraph, start: number, inherits: boolean, host: TextHost): Xml {
  const { level, style, margin, hang, before, after, bullet } = paragraph
  const differs = (value: number, inherited: number) => !inherits || Math.abs(value - inherited) > 0.5
  const points = (name: string, value: number) =>
    x(name, {}, x('a:spcPts', { val: Math.min(centipoints(value), 158_400) }))
  const isMirrored =
    (paragraph.direction ? paragraph.direction === 'rtl' : host.isRightToLeft) && paragraph.align !== 'left'
  const isTurned = isMirrored !== host.isRightToLeft
  const side = style.align === 'center' ? undefined : isMirrored ? 'right' : isTurned ? 'left' : undefined
  const align = paragraph.align ?? side ?? (inherits ? undefined : (style.align ?? 'left'))
  return x(
    'a:pPr',
    {
      marL: differs(margin, style.margin) ? emu(Math.max(margin, 0)) : undefined,
      lvl: level || undefined,
      indent: differs(hang, style.hang) ? emu(-hang) : undefined,
      algn: align && ALIGNMENTS[align],
      rtl: isMirrored || (isTurned ? false : undefined),
    },
    !inherits && x('a:lnSpc', {}, x('a:spcPct', { val: percent(style.spacing) })),
    differs(before, style.before) && points('a:spcBef', before),
    differs(after, style.after) && points('a:spcAft', after),
    bulletOf(paragraph, start, inherits, host),
    typeof bullet === 'object' && 'text' in bullet && x('a:tabLst', {}, x('a:tab', { pos: emu(margin), algn: 'l' })),
  )
}

/** `ink` is for text whose inherited colour could not be read. */
export function paragraphsXml(
  paragraphs: SetParagraph[],
  host: TextHost,
  placeholder?: Placeholder,
  ink?: Colour,
): Xml[] {
  const inherits = placeholder !== undefined && !placeholder.isStandIn
  // PowerPoint counts on by itself while paragraphs of one level follow each other with the same start.
  const counts: ({ start: number; next: number } | undefined)[] = []
  const written = paragraphs.map((paragraph) => {
    const { level, bullet, style } = paragraph
    const number = typeof bullet === 'object' && 'start' in bullet ? bullet.start : undefined
    counts.length = level + 1
    counts[level] =
      number === undefined
        ? undefined
        : { start: counts[level]?.next === number ? counts[level].start : number, next: number + 1 }
    const uninherited = (size: number): Uninherited =>
      inherits
        ? { size: Math.abs(size - style.size) < 0.5 ? undefined : size, ink }
        : { size, ink: ink ?? host.ink, style }
    const runs = paragraph.runs.flatMap((run) => {
      const properties = () => runProperties(run, uninherited(sizeOfRun(run, paragraph)), host)
      if (run.math && host.hasMath) return officeMath(run.math.mathml, properties)
      return run.text
        .split(/(\n)/)
        .flatMap((text) =>
          text === '\n' ? x('a:br', {}, properties()) : text ? x('a:r', {}, properties(), x('a:t', {}, text)) : [],
        )
    })
    const end = runs.length === 0 && runProperties({ text: '' }, { size: paragraph.fontSize }, host, 'a:endParaRPr')
    return x('a:p', {}, paragraphProperties(paragraph, counts[level]?.start ?? 1, inherits, host), runs, end)
  })
  // An empty cell would otherwise be as tall as a line of the usual size.
  return written.length > 0 ? written : [x('a:p', {}, x('a:endParaRPr', { sz: 800 }))]
}
