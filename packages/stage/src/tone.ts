import { setData } from './dom.js'

type Rgba = [red: number, green: number, blue: number, alpha: number]
type Tone = 'light' | 'dark'

/** Where white and black text have the same contrast. */
const MIDDLE_LUMINANCE = 0.179
const SAMPLE = 12

/** The mean colour of whatever `draw` paints. A canvas understands every colour space that CSS does. */
function meanColour(draw: (canvas: CanvasRenderingContext2D) => void): Rgba {
  const canvas = Object.assign(document.createElement('canvas'), { width: SAMPLE, height: SAMPLE }).getContext('2d', {
    willReadFrequently: true,
  })
  const sum: Rgba = [0, 0, 0, 0]
  if (!canvas) return sum
  draw(canvas)
  canvas.getImageData(0, 0, SAMPLE, SAMPLE).data.forEach((value, index) => {
    sum[index % 4] = (sum[index % 4] ?? 0) + value
  })
  return sum.map((total) => total / SAMPLE ** 2 / 255) as Rgba
}

function fill(canvas: CanvasRenderingContext2D, colour: string, left = 0, width = SAMPLE): void {
  canvas.fillStyle = 'transparent'
  canvas.fillStyle = colour
  canvas.fillRect(left, 0, width, SAMPLE)
}

const alphas = new Map<string, number>()

export function isTransparent(colour: string): boolean {
  if (!alphas.has(colour)) alphas.set(colour, meanColour((canvas) => fill(canvas, colour))[3])
  return alphas.get(colour) === 0
}

function toneOf([red, green, blue]: Rgba): Tone {
  const linear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) < MIDDLE_LUMINANCE ? 'dark' : 'light'
}

/** A colour or gradient as the browser computes it on this slide, with names and variables resolved. */
function computed(
  slide: HTMLElement,
  property: 'backgroundColor' | 'backgroundImage',
  value: string | undefined,
): string {
  if (!value) return ''
  const probe = slide.appendChild(document.createElement('i'))
  probe.style[property] = value
  const result = getComputedStyle(probe)[property]
  probe.remove()
  return result
}

/** Makes our `light-dark()` colours suit the text of a framework's theme, or of an author's own colours. */
export function adoptScheme(slides: HTMLElement[]): void {
  const plain =
    slides.find((slide) => slide.dataset.layout === 'content' && slide.classList.length <= 1) ??
    slides[0]?.parentElement
  const isPortable = document.documentElement.dataset.look !== 'framework'
  const probe = isPortable
    ? computed(document.body, 'backgroundColor', 'var(--slide-text)')
    : plain && getComputedStyle(plain).color
  if (!probe) return
  const [red, green, blue] = meanColour((canvas) => fill(canvas, probe))
  document.documentElement.style.colorScheme = red + green + blue > 1.5 ? 'dark' : 'light'
}

const tones = new WeakSet<HTMLElement>()

/** Marks a slide whose background is its own as `data-tone="dark"` or `"light"`, so that its text can follow. */
export function adoptTone(slide: HTMLElement): void {
  const { backgroundColor, backgroundGradient, backgroundImage, backgroundSize, backgroundOpacity } = slide.dataset
  if (tones.has(slide) || !(backgroundColor || backgroundGradient || backgroundImage)) return
  tones.add(slide)
  const colour = computed(slide, 'backgroundColor', backgroundColor)
  const stops =
    computed(slide, 'backgroundImage', backgroundGradient).match(/(?:rgba?|color|(?:ok)?l(?:ab|ch))\([^)]*\)/g) ?? []
  const paintColours = (canvas: CanvasRenderingContext2D) => {
    fill(canvas, document.documentElement.style.colorScheme === 'dark' ? '#12151e' : '#fff')
    fill(canvas, colour)
    for (const [index, stop] of stops.entries())
      fill(canvas, stop, (index * SAMPLE) / stops.length, SAMPLE / stops.length)
  }
  if (colour || stops.length > 0) setData(slide, 'tone', toneOf(meanColour(paintColours)))

  // Only an embedded picture may be read, and only one that fills the window says what is behind the text.
  if (
    !backgroundImage ||
    !/^(data|blob):/.test(backgroundImage) ||
    !/^(cover|contain|100%.*)$/.test(backgroundSize ?? 'cover')
  )
    return
  const picture = Object.assign(new Image(), { src: backgroundImage, hidden: true, alt: '' })
  picture.addEventListener('load', () => {
    const mean = meanColour((canvas) => {
      paintColours(canvas)
      canvas.globalAlpha = Number(backgroundOpacity ?? 1)
      canvas.imageSmoothingQuality = 'high'
      canvas.drawImage(picture, 0, 0, SAMPLE, SAMPLE)
    })
    setData(slide, 'tone', toneOf(mean))
    picture.remove()
  })
  // In the page, whoever waits for its pictures waits for this one too.
  document.head.append(picture)
}
