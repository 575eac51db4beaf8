// Runs in the page before it is printed. Chromium stores each picture whole, and all but JPEGs without loss.

/** Pixels of the picture for each pixel of the page. */
const DENSITY = 2
const QUALITY = 0.85
/** A picture in which this part of the pixels differ from their neighbour is a photo. Drawings are mostly flat. */
const LEAST_GRAIN = 0.55

/** A place where a picture is shown. */
interface Use {
  source: string
  /** How many pixels of the page one of the picture's takes. */
  scaleOf(picture: HTMLImageElement): number
  replace(source: string): Promise<unknown>
}

const load = (src: string) => {
  const picture = Object.assign(new Image(), { src })
  return picture.decode().then(() => picture)
}

function usesInPage(): Use[] {
  const covering = (element: Element) => (picture: HTMLImageElement) => {
    const { width, height } = element.getBoundingClientRect()
    const scales = [width / picture.naturalWidth, height / picture.naturalHeight]
    return getComputedStyle(element).objectFit === 'contain' ? Math.min(...scales) : Math.max(...scales)
  }
  const pictures = [...document.querySelectorAll<HTMLImageElement>('.print-page img')].map((element) => ({
    source: element.currentSrc,
    scaleOf: covering(element),
    replace(source: string) {
      const { width, height } = getComputedStyle(element)
      Object.assign(element.style, { width, height })
      return Object.assign(element, { srcset: '', src: source }).decode()
    },
  }))
  // At its natural size, a smaller background would cover less.
  const backgrounds = [...document.querySelectorAll<HTMLElement>('.print-page .slide-backdrop > div')]
    .filter((layer) => layer.style.backgroundImage)
    .filter((layer) => /^(?:cover|contain|[1-9]\d?%|100%)/.test(getComputedStyle(layer).backgroundSize))
    .map((layer) => ({
      source: JSON.parse(layer.style.backgroundImage.slice('url('.length, -1)) as string,
      scaleOf: covering(layer),
      replace(source: string) {
        layer.style.backgroundImage = `url("${source}")`
        return load(source)
      },
    }))
  return [...pictures, ...backgrounds].filter(
    ({ source }) => source && new URL(source, location.href).origin === location.origin,
  )
}

function isOpaquePhoto({ data }: ImageData): boolean {
  let changes = 0
  for (let at = 4; at < data.length; at += 4) {
    if (data[at + 3] !== 255) return false
    if (data[at] !== data[at - 4] || data[at + 1] !== data[at - 3]) changes++
  }
  return changes > (data.length / 4) * LEAST_GRAIN
}

async function lighten(source: string, uses: Use[]): Promise<void> {
  const type = (await fetch(source, { method: 'HEAD' })).headers.get('content-type') ?? ''
  if (type.includes('svg')) return
  const picture = await load(source)
  const scale = Math.min(1, DENSITY * Math.max(...uses.map((use) => use.scaleOf(picture))))
  const isJpeg = type.includes('jpeg')
  if (isJpeg && scale === 1) return
  const [width = 1, height = 1] = [picture.naturalWidth, picture.naturalHeight].map((size) =>
    Math.max(Math.floor(size * scale), 1),
  )
  const canvas = new OffscreenCanvas(width, height)
  const context = canvas.getContext('2d')
  if (!context) return
  context.imageSmoothingQuality = 'high'
  context.drawImage(picture, 0, 0, width, height)
  const isPhoto = isJpeg || isOpaquePhoto(context.getImageData(0, 0, width, height))
  if (!isPhoto && scale === 1) return
  const lighter = URL.createObjectURL(
    await canvas.convertToBlob({ type: isPhoto ? 'image/jpeg' : 'image/png', quality: QUALITY }),
  )
  await Promise.all(uses.map((use) => use.replace(lighter)))
}

const bySource = new Map<string, Use[]>()
for (const use of usesInPage()) bySource.set(use.source, [...(bySource.get(use.source) ?? []), use])
// A picture that does not load stays as it is.
Object.assign(window, {
  photosLightened: Promise.allSettled([...bySource].map(([source, uses]) => lighten(source, uses))),
})
