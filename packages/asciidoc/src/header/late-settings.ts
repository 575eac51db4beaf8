import type { AbstractBlock, Document } from '@asciidoctor/core'
import { attribute } from '../attributes.js'
import { isMarked } from '../labels.js'
import type { State } from '../state.js'
import { type AttributeEntry, entriesAbove } from '../unpublished/attribute-entries.js'
import { attributeLinesOn } from '../unpublished/attribute-lines.js'
import { entriesOf } from '../unpublished/lists.js'

// asciidoctor-reveal.js converts the sections, then the page's head, then the preamble, and then reveal.js's options.
// Each part gets the attributes as the parts before have left them.
const OPTION = /^revealjs_(?!theme$|customtheme$)/
const OF_TITLE_SLIDE = /^title-slide-(?:background|transition)/
const OF_HEAD = /^(?:revealjs(?:_.+|dir)|customcss|highlightjs(?:-theme|dir)|docinfo(?:[12]|dir|subs)?|favicon)$/
/** These may as well be the author's own, for use in the text, so they get no warning. */
const METADATA = /^(?:title|description|keywords|copyright)$/
const RAW_SECRET = /<[^<>]*(?:notes|speaker|aside|hidden)|<!--(?![\s\S]*-->)/i

/** By name. An attribute that is unset has no value. */
type Values = Map<string, string | undefined>

interface Found {
  entry: AttributeEntry
  block: AbstractBlock
  isSecret: boolean
}

/** Finds the settings below the header that count, as in asciidoctor-reveal.js. Those in notes or hidden slides do not. */
export function readLateSettings(document: Document, state: State): void {
  if (!document.blocks.some(holdsEntries)) return
  const { lateSettings } = state
  const { inPreamble, others } = entriesIn(document)
  const take = (found: Found[], counts: (name: string) => boolean) => {
    for (const { entry, block, isSecret } of found) {
      const { name, value, negate } = entry
      if (!isSetting(name) || document.isAttributeLocked(name)) continue
      const position = state.positionOfEntry(name, state.trail.locate(block.sourceLocation))
      if (isSecret || !counts(name)) {
        const where = isSecret ? 'a speaker note or hidden slide' : 'the preamble'
        const message = `:${name}: stands in ${where}, where it has no effect; move it up under the title, with no blank line between`
        if (!METADATA.test(name)) state.warn('setting-below-header', message, position)
        state.refusedSettings.add(name)
      } else {
        lateSettings.set(name, negate ? undefined : (value ?? ''))
        state.attributeEntries.set(name, position)
      }
    }
  }
  take(others, () => true)
  take(inPreamble, (name) => OPTION.test(name))

  const folder = others.findLast(({ entry, isSecret }) => entry.name === 'imagesdir' && !isSecret)?.entry
  if (folder && [...lateSettings.keys()].some((name) => /^title-slide-background-(?:image|video)$/.test(name)))
    lateSettings.set('imagesdir', folder.value ?? undefined)
}

const isSetting = (name: string) => OF_HEAD.test(name) || METADATA.test(name) || OF_TITLE_SLIDE.test(name)

/** Gives the document those settings. The result takes them back, as text above an entry must not see its value. */
export function applyLateSettings({ attributes }: Document, { lateSettings }: State): () => void {
  const before: Values = new Map([...lateSettings.keys()].map((name) => [name, attributes[name]]))
  const apply = (values: Values) => {
    for (const [name, value] of values) {
      if (value === undefined) delete attributes[name]
      else attributes[name] = value
    }
  }
  apply(lateSettings)
  return () => apply(before)
}

function entriesIn(document: Document): { inPreamble: Found[]; others: Found[] } {
  const inPreamble: Found[] = []
  const others: Found[] = []
  /** Returns whether the text after the last block is still secret: the next heading carries the entries there. */
  const walk = (blocks: AbstractBlock[], found: Found[], isInSecret: boolean): boolean => {
    let isSecret = isInSecret
    for (const block of blocks) {
      for (const entry of entriesAbove(block)) found.push({ entry, block, isSecret })
      if (block.context === 'section') isSecret = walk(block.blocks, found, isInSecret || hasMark(block))
      else if (block.context === 'preamble')
        isSecret = walk(block.blocks, inPreamble, isSecret || hasSecretTitle(document))
      else {
        const children = blocksIn(block)
        if (children.length > 0) walk(children, found, isSecret || hasMark(block))
        isSecret ||= opensSecret(block)
      }
    }
    return isSecret
  }
  walk(document.blocks, others, false)
  return { inPreamble, others }
}

/** It stays out of tables, as an entry in a cell holds for that cell alone. */
const blocksIn = (block: AbstractBlock): AbstractBlock[] =>
  block.context === 'dlist' ? entriesOf(block).flatMap(([, description]) => description ?? []) : block.blocks

const holdsEntries = (block: AbstractBlock): boolean =>
  entriesAbove(block).length > 0 || blocksIn(block).some(holdsEntries)

const hasMark = (block: AbstractBlock): boolean =>
  isMarked(block) || attributeLinesOn(block).some(({ marks }) => marks.length > 0)

const hasSecretTitle = (document: Document): boolean =>
  attribute(document, 'title-slide-visibility')?.toLowerCase() === 'hidden'

/** What these start may go on over the blocks after them. In doubt, it lasts until the slide's end. */
function opensSecret(block: AbstractBlock): boolean {
  if (block.context === 'page_break' || block.context === 'floating_title') return hasMark(block)
  const isRaw = block.context === 'pass' || block.context === 'paragraph'
  return isRaw && 'lines' in block && RAW_SECRET.test(String(block.lines))
}
