/**
 * A font or picture that arrives has a slide fitted again, and in the middle of a motion that measures the wrong boxes.
 * Until the returned function is called, such a slide is fitted once more without its animations, before it is painted.
 */
export function refitAtRest(slide: HTMLElement, animations: Animation[]): () => void {
  const observer = new MutationObserver(() => {
    const playing = animations.filter(({ playState }) => playState !== 'finished')
    const effects = playing.flatMap(({ effect }) => (effect instanceof KeyframeEffect ? effect : []))
    if (effects.length === 0) return
    const targets = effects.map(({ target }) => target)
    for (const effect of effects) effect.target = null
    // The talk takes this event to mean that the slide's content has changed its size.
    slide.dispatchEvent(new Event('toggle'))
    for (const [index, effect] of effects.entries()) effect.target = targets[index] ?? null
    observer.takeRecords()
  })
  observer.observe(slide, { attributeFilter: ['data-measuring'] })
  return () => observer.disconnect()
}
