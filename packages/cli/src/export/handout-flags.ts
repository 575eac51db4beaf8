import type { Deck } from '@crossdeck/ir'
import type { Flags } from '../flags.js'
import { UsageError } from '../usage.js'
import type { Handout } from './sheets.js'

/** `format` is the extension of the file to write. */
export function checkHandout({ handout, paper, notes }: Flags, format: string): void {
  if (paper && !handout) throw new UsageError("--paper is for --handout; without it, a page has the slide's size")
  if (handout && format !== '.pdf') throw new UsageError('with --handout, -o must name a .pdf file')
  if (handout && handout !== '3' && notes) throw new UsageError('only --handout 3 has room for --notes')
}

export function handoutFor({ handout, paper, notes }: Flags, { meta, attributes }: Deck): Handout | undefined {
  if (!handout) return undefined
  // Asciidoctor PDF has that attribute.
  const usual = attributes['pdf-page-size']?.toLowerCase() === 'letter' ? 'letter' : 'a4'
  const heading = [meta.title, meta.authors.map(({ name }) => name).join(', ')].filter(Boolean).join(' · ')
  return {
    slidesPerPage: Number(handout) as Handout['slidesPerPage'],
    paper: paper ?? usual,
    withNotes: notes ?? false,
    heading,
  }
}
