import { type PictureSample, type Pictures, samplePicture } from '@crossdeck/engines/internal/pictures'
import { type Deck, isUrl, type RenderContext, slidesOf } from '@crossdeck/ir'
import { openAsset } from '@crossdeck/ir/internal'

/** A few pixels of each background picture, by its source. From them the page takes the colour of its text. */
export async function sampleBackgrounds(
  deck: Deck,
  context: RenderContext,
  pictures: Pictures,
): Promise<Map<string, PictureSample>> {
  const sources = new Set(slidesOf(deck).flatMap(({ background }) => (!background?.side && background?.image) || []))
  const sampled = [...(context.standalone ? sources : [])].map(async (source) => {
    const asset = isUrl(source) ? undefined : openAsset(source, context.files)
    const sample = asset && 'file' in asset ? await samplePicture(pictures.shown(asset.file), context) : undefined
    return sample ? [[source, sample] as const] : []
  })
  return new Map((await Promise.all(sampled)).flat())
}
