import { type PictureSample, samplePicture } from '@crossdeck/engines'
import { type Deck, isUrl, type RenderContext, slidesOf } from '@crossdeck/ir'

/** A few pixels of each background picture, by its source. From them the page takes the colour of its text. */
export async function sampleBackgrounds(deck: Deck, context: RenderContext): Promise<Map<string, PictureSample>> {
  const samples = new Map<string, PictureSample>()
  const sources = new Set(slidesOf(deck).flatMap(({ background }) => background?.image ?? []))
  for (const source of context.standalone ? sources : []) {
    const file = isUrl(source) ? undefined : context.files.open(source)
    const sample = file && !('problem' in file) ? await samplePicture(file, context.cache) : undefined
    if (sample) samples.set(source, sample)
  }
  return samples
}
