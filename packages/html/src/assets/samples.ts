import { type PictureSample, type Pictures, samplePicture } from '@crossdeck/engines/internal/pictures'
import { type Deck, type RenderContext, slidesOf } from '@crossdeck/ir'
import { fileIfLocal } from '@crossdeck/ir/internal'

/** A few pixels of each background picture, by its source. From them the page takes the colour of its text. */
export async function sampleBackgrounds(
  deck: Deck,
  context: RenderContext,
  pictures: Pictures,
): Promise<Map<string, PictureSample>> {
  const sources = new Set(slidesOf(deck).flatMap(({ background }) => (!background?.side && background?.image) || []))
  const sampled = [...(context.standalone ? sources : [])].map(async (source) => {
    const file = fileIfLocal(source, context.files)
    const sample = file && (await samplePicture(pictures.shown(file), context))
    return sample ? [[source, sample] as const] : []
  })
  return new Map((await Promise.all(sampled)).flat())
}
