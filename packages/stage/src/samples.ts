import { type Rgba, SAMPLE_GRID } from '@crossdeck/ir'
import { painted, toColours } from './colours.js'
import { readConfig } from './config.js'

/** A background picture in a few pixels, row by row. */
export interface Sample {
  /** The picture's own width over its height. */
  aspect: number
  columns: number
  pixels: Rgba[]
}

const { columns: COLUMNS, rows: ROWS } = SAMPLE_GRID
const read = new Map<string, Sample | undefined>()

/** The build samples the pictures that the deck names, as a page opened from a disk may not read a file beside it. */
export function sampleOf(slide: HTMLElement): Sample | undefined {
  const { backgroundSample, backgroundImage } = slide.dataset
  const built = readConfig().samples?.[Number(backgroundSample)]
  if (built) return { ...built, pixels: toColours(Uint8Array.from(atob(built.pixels), (byte) => byte.charCodeAt(0))) }
  return backgroundImage ? read.get(backgroundImage) : undefined
}

/** Samples those that only a stylesheet or raw HTML names, where the browser allows it, and then calls back. */
export function sampleOthers(slides: HTMLElement[], whenRead: () => void): void {
  for (const { dataset } of slides) {
    const source = dataset.backgroundImage
    if (!source || dataset.backgroundSample || read.has(source)) continue
    const { protocol, origin } = new URL(source, location.href)
    if (!(/^(?:data|blob):/.test(protocol) || (protocol !== 'file:' && origin === location.origin))) continue
    read.set(source, undefined)
    const picture = Object.assign(new Image(), { src: source, hidden: true, alt: '' })
    picture.addEventListener('load', () => {
      const pixels = painted(COLUMNS, ROWS, (canvas) => {
        canvas.imageSmoothingQuality = 'high'
        canvas.drawImage(picture, 0, 0, COLUMNS, ROWS)
      })
      read.set(source, {
        aspect: picture.naturalWidth / picture.naturalHeight || COLUMNS / ROWS,
        columns: COLUMNS,
        pixels,
      })
      picture.remove()
      whenRead()
    })
    // In the page, whoever waits for its pictures waits for this one too.
    document.head.append(picture)
  }
}
