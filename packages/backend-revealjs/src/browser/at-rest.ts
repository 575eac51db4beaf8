const nextFrame = () => new Promise(requestAnimationFrame)

/** Waits for the next frame, and for the end of an auto-animation. Centred by its height on the way, a slide would jump. */
export async function slideAtRest(): Promise<void> {
  await nextFrame()
  if (document.querySelector('.present[data-auto-animate="pending"]')) await nextFrame()
  const targets = [...document.querySelectorAll('[data-auto-animate="running"] [data-auto-animate-target]')]
  const transitions = targets.flatMap((each) => each.getAnimations()).filter((each) => each instanceof CSSTransition)
  await Promise.allSettled(transitions.map(({ finished }) => finished))
}
