import type { Rgba } from '@crossdeck/ir'
import { toHex } from '@crossdeck/ir/internal'

const COLOURS = 8
/** Edges are smoothed, so a pixel that is half there counts. */
const LEAST_ALPHA = 128

/**
 * A few colours, from dark to light, that stand for the edges between a picture and its transparent parts. They decide
 * whether it can be seen on a background. An edge counts as much as what lies behind it in its row, or else thin letters
 * would outweigh a solid mark. A picture without such edges brings its own background.
 */
export function outlineIn(pixels: Uint8Array): string[] {
  const edges: Rgba[] = []
  let edge: Rgba | undefined
  let wasClear = false
  for (let at = 0; at < pixels.length; at += 4) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixels.subarray(at, at + 4)
    const isClear = alpha < LEAST_ALPHA
    // resvg's colours are multiplied by their alpha.
    if (wasClear && !isClear) edge = [red / alpha, green / alpha, blue / alpha, 1]
    if (edge && !isClear) edges.push(edge)
    wasClear = isClear
  }
  if (edges.length === 0) return []
  const lightness = ([red, green, blue]: Rgba) => red + 2 * green + blue
  edges.sort((a, b) => lightness(a) - lightness(b))
  return Array.from({ length: COLOURS }, (_, index) =>
    toHex(edges[Math.floor(((index + 0.5) / COLOURS) * edges.length)] as Rgba),
  )
}
