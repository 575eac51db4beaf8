import { type Inline, policyOf } from '@crossdeck/ir'
import { languageTagOf } from '@crossdeck/ir/internal'
import { loadWords } from '@crossdeck/ir/internal/words'
import { readWorks } from '../citations/libraries.js'
import { type Cited, Sources, withoutRepeats } from '../citations/sources.js'
import { STYLES } from '../citations/styles/index.js'
import type { Work } from '../citations/work.js'
import { defined } from '../drafts/fields.js'
import { isShown } from '../drafts/slide.js'
import { stepOfPart } from '../drafts/steps.js'
import type { BibliographyRequest, Citation, DraftBlock, DraftDeck, DraftNode } from '../drafts/types.js'
import { allSlides, mapSlides, rewriteChildren, visit } from '../drafts/walk.js'
import type { PassContext } from '../reading.js'

function findIn(draft: DraftDeck): { citations: Citation[]; requests: BibliographyRequest[] } {
  const citations: Citation[] = []
  const requests: BibliographyRequest[] = []
  visit(draft, (node) => {
    if (node.type === 'citation') citations.push(node)
    if (node.type === 'bibliographyRequest') requests.push(node)
  })
  return { citations, requests }
}

/** The draft without all that the audience does not see. */
const seenOf = (draft: DraftDeck): DraftDeck =>
  mapSlides(draft, (slide) => (isShown(slide) ? { ...slide, notes: [], ...(slide.titleHidden && { title: [] }) } : []))

/** Writes out each citation and each list of sources. Only what the audience sees is numbered and listed. */
export async function resolveCitations(draft: DraftDeck, context: PassContext): Promise<DraftDeck> {
  const all = findIn(draft)
  const seen = findIn(seenOf(draft))
  const given = context.citationSettings?.(all.requests[0], (all.citations[0] ?? all.requests[0])?.position)
  if (!given) throw new Error('a reader that reads citations must give their settings')
  const language = given.language ?? languageTagOf(draft.meta.language)
  const csl = given.csl && (await (await import('../citations/csl/format.js')).prepareCsl(given.csl, language, context))
  const settings = { ...given, language: language ?? csl?.language, style: csl?.standIn ?? given.style }
  const library = await readWorks(settings.files, context.warn)

  const lookUp = ({ works, position }: Citation): Cited[] =>
    works.map((each) => {
      const work = library.find(each.key)
      if (!('problem' in work)) return { ...each, work }
      const severity = settings.isStrict ? 'error' : 'warning'
      if (settings.files.length > 0)
        context.report({ severity, code: 'unknown-citation', message: work.problem, position })
      return { ...each, work: undefined }
    })
  const cited = new Map(all.citations.map((citation) => [citation, withoutRepeats(lookUp(citation))]))
  const counted = seen.citations.filter(({ form }) => form !== 'bibitem')
  const works = [...new Set(counted.flatMap((citation) => cited.get(citation) ?? []).flatMap(({ work }) => work ?? []))]
  const sources = new Sources(works, settings, await loadWords(settings.language))

  const [main] = seen.requests
  if (main) claimIds(sources, draft, context)
  else if (STYLES[settings.style].isNumeric && works.length > 0)
    context.warn(
      'no-bibliography',
      'no slide says what these numbers stand for; add one with bibliography::[]',
      counted[0]?.position,
    )
  if (main && counted.length === 0)
    context.warn('empty-bibliography', 'this list is empty, as no slide cites anything', main.position)

  const inOrder = settings.isAlphabetical ? sources.works : works
  const written = csl?.write?.({ draft, cited, works: inOrder, builtIn: sources, list: main })
  const entries = written?.entries ?? new Map(sources.works.map((work) => [work, sources.listed(work)]))
  return rewriteChildren(written?.draft ?? draft, (node: DraftNode) => {
    if (node.type === 'bibliographyRequest') return listOf(node, entries, node === main ? sources.ids : undefined)
    return node.type === 'citation'
      ? {
          type: 'span',
          roles: [node.form === 'bibitem' ? 'bibitem' : 'citation'],
          inlines: written?.citations.get(node) ?? sources.citation(node, cited.get(node) ?? []),
        }
      : undefined
  })
}

/** An entry has its key for an id, as in asciidoctor-bibtex, unless something else has that. */
function claimIds(sources: Sources, draft: DraftDeck, context: PassContext): void {
  const taken = new Set<string | undefined>()
  visit(allSlides(draft), (node) => 'id' in node && taken.add(node.id))
  const policy = policyOf(context.safe)
  for (const work of sources.works) {
    let id = work.key.replace(/\s+/g, '-')
    // Frameworks take a number in an address for that of a slide.
    while (taken.has(id) || !policy.allowsId(id, 'drawing') || /^[\d.]+$|^_/.test(id)) id = `bib-${id}`
    taken.add(id)
    sources.ids.set(work, id)
  }
}

function listOf(
  { file: _file, style: _style, step, ...common }: BibliographyRequest,
  entries: Map<Work, Inline[]>,
  ids: Map<Work, string> | undefined,
): DraftBlock {
  const itemOf = ([work, inlines]: [Work, Inline[]], index: number) =>
    defined({
      type: 'listItem' as const,
      id: ids?.get(work),
      step: stepOfPart(step, index),
      inlines,
      blocks: [],
    })
  return { ...common, type: 'list', kind: 'unordered', marker: 'bibliography', items: [...entries].map(itemOf) }
}
