import { sizeOfRun } from '../layout/text.js'
import type { Colour, Link, Placeholder, Run, SetParagraph } from '../model.js'
import { centipoints, emu, type Xml, x } from '../xml.js'
import { colour, fill, percent } from './drawing.js'
import { officeMath } from './math.js'

/** What text needs of the part that it stands in. */
export interface TextHost {
  language: string | undefined
  isRightToLeft: boolean
  codeFont: string
  /** False in the copy of a shape that is for programs without Office Math. */
  hasMath: boolean
  /** The colour of bullets, where the theme's would not show. */
  bulletColour?: string
  /** True outside placeholders, where text inherits neither font nor colour. */
  isInTextBox?: boolean
  legible(colour: Colour): Colour
  link(link: Link): Xml | undefined
}

const ALIGNMENTS = { left: 'l', center: 'ctr', right: 'r', justify: 'just' }

/** What a placeholder gives anyway is not repeated, so that a new theme can change it. */
export function runProperties(run: Run, size: number | undefined, host: TextHost, name = 'a:rPr'): Xml {
  const attributes = {
    lang: host.language,
    sz: size && Math.max(centipoints(size), 100),
    b: run.isBold || undefined,
    i: run.isItalic || undefined,
    u: run.isUnderlined ? 'sng' : undefined,
    strike: run.isStruck ? 'sngStrike' : undefined,
    baseline: run.shift && (run.shift === 'up' ? 30_000 : -25_000),
    noProof: run.isMonospace || undefined,
  }
  // Without a font of its own, LibreOffice gives a run that of the run before it.
  const usualFont = host.isInTextBox && '+mn-lt'
  const font = run.math && host.hasMath ? 'Cambria Math' : run.isMonospace ? host.codeFont : usualFont
  const ink = run.colour ?? (host.isInTextBox ? { name: 'tx1' } : undefined)
  const highlight = run.highlight && x('a:highlight', {}, colour({ name: run.highlight }))
  return x(
    name,
    attributes,
    ink && fill(host.legible(ink)),
    highlight || undefined,
    font && x('a:latin', { typeface: font }),
    run.link && host.link(run.link),
  )
}

function bulletOf({ bullet, level }: SetParagraph, start: number, inherits: boolean, host: TextHost): Xml[] {
  if (!bullet) return [x('a:buNone')]
  const paint =
    host.bulletColour || !inherits ? [x('a:buClr', {}, colour({ name: host.bulletColour ?? 'accent1' }))] : []
  if (bullet === 'usual' && inherits) return paint
  if (bullet !== 'usual' && 'numbering' in bullet)
    return [
      ...paint,
      x('a:buFont', { typeface: '+mn-lt' }),
      x('a:buAutoNum', { type: bullet.numbering, startAt: start > 1 ? Math.min(start, 32_767) : undefined }),
    ]
  return [
    ...paint,
    x('a:buFont', bullet !== 'usual' && bullet.font ? { typeface: bullet.font, charset: 2 } : { typeface: 'Arial' }),
    x('a:buChar', { char: bullet === 'usual' ? (level % 2 ? '\u2013' : '\u2022') : bullet.character }),
  ]
}

export function paragraphsXml(paragraphs: SetParagraph[], host: TextHost, placeholder?: Placeholder): Xml[] {
  const isTitle =
    /title$|ftr|sldNum/i.test(placeholder?.attributes.type ?? '') && placeholder?.attributes.type !== 'subTitle'
  // PowerPoint counts on by itself while paragraphs of one level follow each other with the same start.
  const counts: ({ start: number; next: number } | undefined)[] = []
  const written = paragraphs.map((paragraph) => {
    const { level, bullet, align } = paragraph
    const number = typeof bullet === 'object' && 'start' in bullet ? bullet.start : undefined
    counts.length = level + 1
    counts[level] =
      number === undefined
        ? undefined
        : { start: counts[level]?.next === number ? counts[level].start : number, next: number + 1 }
    const sizeOf = (run: Run) =>
      !placeholder?.isStandIn && Math.abs(sizeOfRun(run, paragraph) - (placeholder?.sizes[level] ?? 0)) < 0.7
        ? undefined
        : sizeOfRun(run, paragraph)
    const runs = paragraph.runs.flatMap((run) => {
      const properties = () => runProperties(run, sizeOf(run), { ...host, isInTextBox: !placeholder })
      if (run.math && host.hasMath) return officeMath(run.math.mathml, properties)
      return run.text
        .split(/(\n)/)
        .flatMap((text) =>
          text === '\n' ? x('a:br', {}, properties()) : text ? x('a:r', {}, properties(), x('a:t', {}, text)) : [],
        )
    })
    const isMirrored = (paragraph.direction ? paragraph.direction === 'rtl' : host.isRightToLeft) && align !== 'left'
    const direction = { algn: align ? ALIGNMENTS[align] : isMirrored ? 'r' : undefined, rtl: isMirrored || undefined }
    const inherits = placeholder !== undefined && (placeholder.attributes.type ?? 'obj') === 'obj'
    const properties = isTitle
      ? x('a:pPr', direction)
      : x(
          'a:pPr',
          { marL: emu(paragraph.margin), lvl: level || undefined, indent: emu(-paragraph.hang), ...direction },
          x('a:lnSpc', {}, x('a:spcPct', { val: percent(paragraph.spacing) })),
          x('a:spcBef', {}, x('a:spcPts', { val: centipoints(paragraph.before) })),
          x('a:spcAft', {}, x('a:spcPts', { val: 0 })),
          bulletOf(paragraph, counts[level]?.start ?? 1, inherits, host),
        )
    return x(
      'a:p',
      {},
      properties,
      runs,
      runs.length === 0 && runProperties({ text: '' }, paragraph.fontSize, host, 'a:endParaRPr'),
    )
  })
  // An empty cell would otherwise be as tall as a line of the usual size.
  return written.length > 0 ? written : [x('a:p', {}, x('a:endParaRPr', { sz: 800 }))]
}
