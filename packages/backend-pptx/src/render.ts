import { Drawings } from '@crossdeck/engines/internal/drawings'
import { Pictures } from '@crossdeck/engines/internal/pictures'
import { Highlighter, languagesIn } from '@crossdeck/highlight/internal'
import { Icons, iconNamesIn } from '@crossdeck/icons/internal'
import { type Deck, type OutputFile, type RenderContext, slidesOf } from '@crossdeck/ir'
import { hasChart, numbersOf } from '@crossdeck/ir/internal'
import { loadWords } from '@crossdeck/ir/internal/words'
import { readSlide } from './content/slide.js'
import { warnOfLacks } from './lacks.js'
import { layOutSlide } from './layout/slide.js'
import { MediaStore } from './media.js'
import { openTemplate } from './template/open.js'
import { writePresentation } from './write/presentation.js'

/** IR ─▶ layout and colours ─▶ content ─▶ boxes on pages ─▶ XML in the template's package. */
export async function render(deck: Deck, context: RenderContext): Promise<OutputFile> {
  warnOfLacks(deck, context)
  const template = await openTemplate(deck, context)
  const icons = await Icons.load(iconNamesIn(deck))
  const [drawings, highlighter, pictures] = await Promise.all([
    Drawings.of(deck, context, icons, false),
    Highlighter.load(languagesIn(deck)),
    Pictures.of(deck, context, { embedsPhotos: true, isPage: false }),
  ])
  const media = new MediaStore(context, pictures.shown)
  const { chartItem } = hasChart(deck) ? await import('./chart/index.js') : {}
  const words = await loadWords(deck.meta.language)
  const tools = { deck, words, context, template, icons, drawings, highlighter, media, pictures, chartItem }
  const pages = []
  const slides = slidesOf(deck)
  const numbers = numbersOf(slides)
  for (const [index, slide] of slides.entries())
    pages.push(...layOutSlide(await readSlide(slide, numbers[index], tools), template, context))
  await media.finish()
  return {
    path: `${context.name}.pptx`,
    content: writePresentation(deck, pages, template, media, words),
    slideCount: pages.length,
  }
}
