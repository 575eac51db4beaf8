/** A talk's plan, in seconds. These are reveal.js's names. */
export interface Pacing {
  defaultTiming?: number | null
  totalTime?: number
  minimumTimePerSlide?: number
}

/** For a slide without a `timing` among slides that have one, as in asciidoctor-reveal.js. */
const USUAL_TIMING = 120

/** The second at which a slide should be over. Nothing if the talk has no plan. */
export function dueAt(
  index: number,
  slides: HTMLElement[],
  { defaultTiming, totalTime, minimumTimePerSlide = 0 }: Pacing = {},
): number | undefined {
  const timings = slides.map(({ dataset }) => (dataset.timing ? Number(dataset.timing) : undefined))
  const given = timings.filter((timing) => timing !== undefined)
  if (given.length === 0 && !defaultTiming && !totalTime) return undefined
  const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0)
  const usual = totalTime
    ? Math.max((totalTime - sum(given)) / (timings.length - given.length), minimumTimePerSlide)
    : (defaultTiming ?? USUAL_TIMING)
  return sum(timings.slice(0, index + 1).map((timing) => timing ?? usual))
}
