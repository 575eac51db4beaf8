/** As on reveal.js, a slide's state is a class on the page. DZSlides has a meaning of its own for `view`. */
export const statesOf = (slide: HTMLElement | undefined): string[] =>
  slide?.dataset.state?.split(/\s+/).filter((name) => name && name !== 'view') ?? []

/** Takes the classes of all states off the page. Returns the way back. */
export function leaveStates(slides: HTMLElement[]): () => void {
  const { documentElement: root, body } = document
  const before = [root.className, body.className] as const
  for (const { classList } of [root, body]) classList.remove(...slides.flatMap(statesOf))
  return () => {
    root.className = before[0]
    body.className = before[1]
  }
}
