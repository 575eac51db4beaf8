import path from 'node:path'
import { type Converted, type ConvertOptions, render } from '@crossdeck/core'
import { type IndexEntry, indexBackend } from '@crossdeck/html/site'
import { type Deck, plainText, slidesOf } from '@crossdeck/ir'
import { languageOf } from '@crossdeck/ir/internal'
import type { Flags } from '../flags.js'
import type { Input } from '../inputs.js'
import { type Output, outputsOf } from '../output.js'
import { siteAddressOf } from './addresses.js'
import { urlFrom } from './places.js'
import { sharedPlaces } from './shared-places.js'

/** A deck's output for one backend. */
export interface Published {
  input: Input
  file: string
  result: Pick<Converted, 'deck' | 'backend'>
}

const naturally = new Intl.Collator('en', { numeric: true }).compare

/** A shell sorts `week10` before `week2`. Any order that is not sorted is the author's own. */
function inOrder(inputs: Input[]): Input[] {
  const isSorted = (compare: (a: string, b: string) => number) =>
    inputs.every(({ file }, index) => index === 0 || compare(inputs[index - 1]?.file ?? '', file) < 0)
  const byShell = [
    (a: string, b: string) => (a < b ? -1 : 1),
    new Intl.Collator('en', { ignorePunctuation: true }).compare,
  ]
  return byShell.some(isSorted) ? inputs.toSorted((a, b) => naturally(a.file, b.file)) : inputs
}

function entryOf(input: Input, deck: Deck, outputs: Published[], folder: string): IndexEntry {
  const slides = slidesOf(deck)
  const [first] = slides
  const cover = first?.kind === 'title' ? first : undefined
  const title = plainText(cover?.title ?? []) || deck.meta.title || plainText(first?.title ?? [])
  return {
    title: title || path.relative(folder, outputs[0]?.file ?? input.file),
    subtitle: plainText(cover?.subtitle ?? []) || undefined,
    description: deck.meta.description,
    date: deck.meta.revision?.date,
    slides: slides.length,
    lang: languageOf(deck.meta),
    links: outputs.map(({ file, result }) => ({ backend: result.backend.name, url: urlFrom(folder, file) })),
  }
}

/** The page that lists what was built, in the theme and brand of the first deck. */
export async function indexFiles(published: Published[], options: ConvertOptions, flags: Flags): Promise<Output[]> {
  const folder = path.resolve(flags['destination-dir'] ?? '.')
  const decks = inOrder([...new Set(published.map(({ input }) => input))]).flatMap((input) => {
    const outputs = published.filter((each) => each.input === input)
    return outputs[0] ? { input, deck: outputs[0].result.deck, outputs } : []
  })
  const [first] = decks
  if (!first) return []

  const named = decks.map(({ deck }) => deck.attributes['index-title']).find(Boolean)
  const folderName = path.basename(path.resolve(flags['source-dir'] ?? '.')).replace(/[-_]+/g, ' ')
  const backend = indexBackend({
    title: named ?? folderName.replace(/^./, (letter) => letter.toUpperCase()),
    authors: [...new Set(decks.flatMap(({ deck }) => deck.meta.authors.map(({ name }) => name)))],
    entries: decks.map(({ input, deck, outputs }) => entryOf(input, deck, outputs, folder)),
  })
  const { footer: _footer, ...settings } = first.deck.settings
  const url = decks.map(({ deck }) => siteAddressOf(deck.meta.url)).find(Boolean)
  const look = { ...first.deck, meta: { ...first.deck.meta, authors: [], url }, settings, slides: [] }
  const rendered = await render(look, {
    backend,
    safe: options.safe,
    engines: options.engines,
    baseDir: first.input.baseDir,
    outputDir: folder,
    site: { find: async () => ({}), placeOf: sharedPlaces(flags['source-dir'] ?? '.', folder) },
  })
  // At the top of a site, this file has GitHub Pages publish it as it is.
  return [...outputsOf(rendered, folder), { path: path.join(folder, '.nojekyll'), content: '' }]
}
