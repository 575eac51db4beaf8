/** Between the content and a footer that has grown, in pixels. */
const GAP = 4

/** A long footer grows upwards, so the content must end above it. */
export function keepClearOfFooter(slide: HTMLElement): void {
  const footer = slide.querySelector<HTMLElement>(':scope > .slide-footer')
  if (!footer) return
  slide.style.removeProperty('padding-bottom')
  const needed = footer.offsetHeight + GAP
  if (needed > Number.parseFloat(getComputedStyle(slide).paddingBottom)) slide.style.paddingBottom = `${needed}px`
}
