import { blend, type Rgba } from '@crossdeck/ir'
import { BLACK, meanOf, toneOf, WHITE } from '@crossdeck/ir/internal'
import { colourOf, computed } from './colours.js'
import { readConfig } from './config.js'
import { setData } from './dom.js'
import { atRest } from './fit/at-rest.js'
import { type Box, boxAround, piecesOf } from './fit/pieces.js'
import { type Sample, sampleOf } from './samples.js'

type Size = { width: number; height: number }

/** Makes our `light-dark()` colours suit the text of a framework's theme, or of an author's own colours. */
export function adoptScheme(slides: HTMLElement[]): void {
  const plain =
    slides.find((slide) => slide.dataset.layout === 'content' && slide.classList.length <= 1) ??
    slides[0]?.parentElement
  const probe = readConfig().portable
    ? computed(document.body, 'backgroundColor', 'var(--slide-text)')
    : plain && getComputedStyle(plain).color
  if (!probe) return
  const [red, green, blue] = colourOf(probe)
  document.documentElement.style.colorScheme = red + green + blue > 1.5 ? 'dark' : 'light'
}

/** The colours of a picture in some part of the slide that it fills. Beside the picture there is none. */
function coloursIn({ aspect, columns, pixels }: Sample, box: Box, { width, height }: Size, size: string): Rgba[] {
  const shownWidth =
    size === 'cover' || size === 'contain' ? Math[size === 'cover' ? 'max' : 'min'](width, height * aspect) : width
  const shownHeight = size === '100% 100%' ? height : shownWidth / aspect
  const rows = pixels.length / columns
  const spots = Array.from({ length: 16 }, (_, index) => (index + 0.5) / 16)
  return spots.flatMap((down) =>
    spots.map((across) => {
      const x = 0.5 + (box.left + (box.right - box.left) * across - width / 2) / shownWidth
      const y = 0.5 + (box.top + (box.bottom - box.top) * down - height / 2) / shownHeight
      return (x >= 0 && x < 1 && pixels[Math.floor(y * rows) * columns + Math.floor(x * columns)]) || [0, 0, 0, 0]
    }),
  )
}

const usualBackgroundOf = (slide: HTMLElement): Rgba =>
  blend(
    document.documentElement.style.colorScheme === 'dark' ? BLACK : WHITE,
    colourOf(computed(slide, 'backgroundColor', 'var(--slide-background)')),
  )

/** What a slide's own background shows behind these boxes. Nothing if it has none, or if that cannot be known. */
function coloursBehind(slide: HTMLElement, boxes: Box[], size: Size): Rgba[] | undefined {
  const { backgroundColor, backgroundGradient, backgroundSize = 'cover', backgroundOpacity = '1' } = slide.dataset
  // Only a picture that fills the window says what is behind the text.
  const sample =
    !slide.dataset.backgroundSide && /^(cover|contain|100%.*)$/.test(backgroundSize) ? sampleOf(slide) : undefined
  const colour = computed(slide, 'backgroundColor', backgroundColor)
  const stops = computed(slide, 'backgroundImage', backgroundGradient).match(
    /(?:rgba?|color|(?:ok)?l(?:ab|ch))\([^)]*\)/g,
  )
  if (!sample && !colour && !stops) return undefined
  const base = blend(usualBackgroundOf(slide), colourOf(colour))
  const ground = stops?.map((stop) => blend(base, colourOf(stop))) ?? [base]
  if (!sample) return ground
  return boxes
    .flatMap((box) => coloursIn(sample, box, size, backgroundSize))
    .map(([red, green, blue, alpha], index) =>
      blend(ground[index % ground.length] ?? base, [red, green, blue, alpha * Number(backgroundOpacity)]),
    )
}

/** The mean colour behind some part of a slide. */
export type BackgroundAt = (box: Box) => Rgba

/** Tells the script for logos, which only some pages have, what is behind a fitted slide. */
export function tellOfBackground(slide: HTMLElement, size: Size): void {
  const detail: BackgroundAt = (box) => meanOf(coloursBehind(slide, [box], size) ?? [usualBackgroundOf(slide)])
  slide.dispatchEvent(new CustomEvent('crossdeck:background', { detail }))
}

/**
 * Marks a fitted slide whose background is its own as `data-tone="dark"` or `"light"`, so that its text can follow.
 * Where the background is both behind the text, the slide also gets `data-scrim`.
 */
export function adoptTone(slide: HTMLElement, size: Size): void {
  const { backgroundColor, backgroundGradient, backgroundImage } = slide.dataset
  if (!(backgroundColor || backgroundGradient || backgroundImage)) return
  const texts = atRest(slide, readConfig().portable, () =>
    piecesOf(slide).filter(({ letters, element, top }) => letters && top < size.height && !element.closest('pre')),
  )
  const colours = coloursBehind(
    slide,
    texts.length > 0 ? texts : [{ left: 0, top: 0, right: size.width, bottom: size.height }],
    size,
  )
  if (!colours) return
  const { scheme, needsScrim } = toneOf(colours)
  setData(slide, 'tone', scheme)
  setData(slide, 'scrim', texts.length > 0 && needsScrim ? '' : undefined)
  if (slide.dataset.scrim === undefined) return
  const { left, top, right, bottom } = boxAround(texts)
  const area = { left, top, width: right - left, height: Math.min(bottom, size.height) - top }
  for (const [name, value] of Object.entries(area)) slide.style.setProperty(`--scrim-${name}`, `${value}px`)
}
