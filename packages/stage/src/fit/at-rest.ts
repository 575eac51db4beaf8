/** Whether a transform does more than move and scale. */
function isTurned(element: HTMLElement): boolean {
  const { b, c, m13, m23 } = new DOMMatrix(getComputedStyle(element).transform)
  return [b, c, m13, m23].some((part) => Math.abs(part) > 1e-6)
}

/** Runs `measure` with a slide laid out as it will be seen. Out of view, it may be undisplayed or turned away. */
export function atRest<Result>(slide: HTMLElement, portable: boolean, measure: () => Result): Result {
  const holders = slide.parentElement?.matches('section') ? [slide, slide.parentElement] : [slide]
  const hidden = holders.filter((each) => getComputedStyle(each).display === 'none')
  const displays = hidden.map(({ style }) => style.display)
  for (const element of hidden) element.style.display = element === slide && portable ? 'flex' : 'block'
  const turned = holders.filter(isTurned)
  for (const element of turned) element.dataset.held = 'flat'
  slide.dataset.measuring = ''
  try {
    return measure()
  } finally {
    for (const element of turned) element.dataset.held = ''
    // Reading the layout settles all changes before transitions count again.
    void slide.offsetWidth
    for (const element of turned) delete element.dataset.held
    for (const [index, element] of hidden.entries()) element.style.display = displays[index] ?? ''
    delete slide.dataset.measuring
  }
}
