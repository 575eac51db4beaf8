/** Has some slides change places at once, until the returned function is called. */
export function skipTransitions(slides: HTMLElement[]): () => void {
  const skip = () => {
    for (const animation of slides.flatMap((slide) => slide.getAnimations()))
      if (animation instanceof CSSTransition) animation.finish()
  }
  skip()
  // DZSlides marks its slides only when it hears of the new URL.
  const observer = new MutationObserver(skip)
  for (const slide of slides) observer.observe(slide, { attributeFilter: ['class', 'aria-selected'] })
  return () => observer.disconnect()
}
