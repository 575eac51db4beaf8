import { type Slide, visit } from '@crossdeck/ir'

/** The summary's advice on a picture that was copied onto most slides. It stays there, as it may not be meant for all. */
export function adviceOnLogo(slides: Slide[]): string[] {
  const counts = new Map<string, number>()
  visit(slides, (node) => node.type === 'image' && counts.set(node.source, (counts.get(node.source) ?? 0) + 1))
  const often = [...counts].filter(([, count]) => count > Math.max(3, slides.length / 2))
  return often.map(
    ([source, count]) => `${source} is on ${count} slides; if it is a logo, :slides-logo: can show it instead`,
  )
}
