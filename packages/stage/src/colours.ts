import type { Rgba } from '@crossdeck/ir'

export const toColours = (bytes: ArrayLike<number>): Rgba[] =>
  Array.from(
    { length: bytes.length / 4 },
    (_, index) => [0, 1, 2, 3].map((part) => (bytes[index * 4 + part] ?? 0) / 255) as Rgba,
  )

/** The pixels of whatever `draw` paints. */
export function painted(width: number, height: number, draw: (canvas: CanvasRenderingContext2D) => void): Rgba[] {
  const canvas = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  })
  if (canvas) draw(canvas)
  return toColours(canvas?.getImageData(0, 0, width, height).data ?? [])
}

/** How a browser spells most computed colours. */
const COMPUTED_RGB = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/
const known = new Map<string, Rgba>()

/** A canvas understands every colour space that CSS does. It is slow to start, so it is spared the plainest. */
export function colourOf(css: string): Rgba {
  const [isPlain, red, green, blue, alpha = 1] = COMPUTED_RGB.exec(css) ?? []
  if (isPlain) return [Number(red) / 255, Number(green) / 255, Number(blue) / 255, Number(alpha)]
  const colour =
    known.get(css) ??
    painted(1, 1, (canvas) => {
      canvas.fillStyle = 'transparent'
      canvas.fillStyle = css
      canvas.fillRect(0, 0, 1, 1)
    })[0] ??
    ([0, 0, 0, 0] satisfies Rgba)
  known.set(css, colour)
  return colour
}

export const isTransparent = (css: string): boolean => colourOf(css)[3] === 0

/** A colour or gradient as the browser computes it in this element, with names and variables resolved. */
export function computed(
  parent: HTMLElement,
  property: 'backgroundColor' | 'backgroundImage',
  value: string | undefined,
): string {
  if (!value) return ''
  const probe = parent.appendChild(document.createElement('i'))
  probe.style[property] = value
  const result = getComputedStyle(probe)[property]
  probe.remove()
  return result
}
