// Chromium's tags mirror the page's elements. This gives them the shape that PDF/UA asks for.

import { tableOf } from './tables.js'
import { isAnnotation, isContent, isPicture, isTag, type Kid, type Tag, tagsIn } from './tags.js'

const INLINE = new Set(['Span', 'Strong', 'Em', 'Code', 'Quote', 'Link', 'Reference', 'Formula', 'Figure'])
/** These hold text themselves. */
const TEXT_BLOCKS = new Set(['P', 'H', 'Lbl', 'Caption', 'Note', 'Line', 'TH', 'TD'])
const GROUPS = new Set(['Sect', 'Div', 'BlockQuote', 'L', 'LI', 'LBody', 'Table'])

const hasType = (kid: Kid | undefined, type: string): kid is Tag => kid !== undefined && isTag(kid) && kid.type === type
const isInline = (kid: Kid) => !isTag(kid) || INLINE.has(kid.type)
const isPainted = (kid: Kid) => isContent(kid) && kid.stretches.length > 0
/** Chromium gives each text node a tag of its own. */
const isText = (kid: Kid) => hasType(kid, 'NonStruct') && !kid.kids.some(isTag) && kid.kids.some(isPainted)

/** Puts each run of the kids that `belongs` picks into a new tag. */
function wrapRuns(kids: Kid[], belongs: (kid: Kid) => boolean, wrap: (run: Kid[]) => Kid[]): Kid[] {
  const runs: Kid[][] = []
  for (const [index, kid] of kids.entries()) {
    if (index > 0 && belongs(kid) && belongs(kids[index - 1] as Kid)) runs.at(-1)?.push(kid)
    else runs.push([kid])
  }
  return runs.flatMap((run) => (run.every(belongs) ? wrap(run) : run))
}

/** Text needs a paragraph around it, and a lone picture does not. */
const inParagraphs = (kids: Kid[]) =>
  wrapRuns(kids, isInline, (run) =>
    run.every((kid) => isTag(kid) && isPicture(kid)) ? run : [{ type: 'P', kids: run }],
  )

function itemOf(kids: Kid[], lang?: string): Tag {
  const labels = hasType(kids[0], 'Lbl') ? kids.slice(0, 1) : []
  const rest = kids.slice(labels.length).flatMap((kid) => (hasType(kid, 'LBody') && !kid.lang ? kid.kids : [kid]))
  for (const kid of rest) if (hasType(kid, 'LBody')) kid.type = 'Div'
  return { type: 'LI', lang, kids: rest.length > 0 ? [...labels, { type: 'LBody', kids: rest }] : labels }
}

/** In a description list, each term starts an item. */
const itemsOf = (kids: Kid[]) =>
  wrapRuns(
    kids,
    (kid) => !hasType(kid, 'LI'),
    (run) => {
      const starts = [...run.keys()].filter((index) => index === 0 || hasType(run[index], 'Lbl'))
      return starts.map((start, index) => itemOf(run.slice(start, starts[index + 1])))
    },
  )

function reshape(kid: Kid, parent: string, isInText: boolean): Kid[] {
  if (!isTag(kid)) return isAnnotation(kid) || isPainted(kid) ? [kid] : []
  if (isPicture(kid)) {
    // A reader takes the alt text for all that is inside, and would miss the links.
    const links = tagsIn(kid).filter(({ type }) => type === 'Link')
    const content = kid.kids.filter(isPainted)
    return [
      ...(content.length > 0 ? [{ ...kid, kids: content }] : []),
      ...links.flatMap((link) =>
        reshape({ ...link, alt: link.title, kids: link.kids.filter(isAnnotation) }, parent, true),
      ),
    ]
  }
  const isStray =
    (kid.type === 'LI' && parent !== 'L') ||
    (kid.type === 'LBody' && parent !== 'L') ||
    (kid.cell && parent !== 'Table')
  const isKnown = INLINE.has(kid.type) || TEXT_BLOCKS.has(kid.type) || GROUPS.has(kid.type)
  const type = isKnown && !isStray ? kid.type : undefined
  const holdsText = type ? !GROUPS.has(type) : isInText
  const kids = kid.kids.flatMap((each) => reshape(each, type ?? parent, holdsText || kid.kids.some(isText)))
  if (kids.length === 0) return []

  if (!type) {
    const flat = isInText || isText(kid) ? kids : inParagraphs(kids)
    // A row or a group of items has no tag to keep its language.
    if (!kid.lang) return flat
    return flat.map((each) =>
      isTag(each) ? { ...each, lang: each.lang ?? kid.lang } : { type: 'Span', lang: kid.lang, kids: [each] },
    )
  }
  if (type === 'Line') return [{ type: 'P', lang: kid.lang, kids: [{ type: 'Code', kids }] }]
  if (type === 'Table') return tableOf({ ...kid, kids })
  if (type === 'L') return [{ ...kid, kids: itemsOf(kids) }]
  if (type === 'LI') return [itemOf(inParagraphs(kids), kid.lang)]
  if (type === 'Link' && !kids.some(isAnnotation)) return kid.lang ? [{ type: 'Span', lang: kid.lang, kids }] : kids
  return [{ ...kid, kids: holdsText ? kids : inParagraphs(kids) }]
}

/** A background is painted first, but the title should be read first. */
function withBackgroundLast(page: Tag): Tag {
  const isBackground = (kid: Kid) => isTag(kid) && kid.isBackground
  return { ...page, kids: [...page.kids.filter((kid) => !isBackground(kid)), ...page.kids.filter(isBackground)] }
}

/** Call it when the content has its stretches. What paints nothing gets no tag. */
export function documentOf(root: Tag): Tag {
  const kids = inParagraphs(reshape(root, 'Document', false))
  return { type: 'Document', kids: kids.map((kid) => (hasType(kid, 'Sect') ? withBackgroundLast(kid) : kid)) }
}

/** Numbers the headings from 1, and skips no level. Returns them. */
export function settleHeadings(document: Tag): Tag[] {
  const headings = tagsIn(document).filter(({ type }) => type === 'H')
  let above: number[] = []
  for (const heading of headings) {
    const { level = 1 } = heading
    above = [...above.filter((each) => each < level), level]
    Object.assign(heading, { type: `H${above.length}`, level: above.length })
  }
  return headings
}
