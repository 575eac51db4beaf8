import { expect } from 'vitest'

/** In the page: the words of the current slide that can be seen whole, each with its font size on the screen. */
export function wordsInView() {
  const slide = window.crossdeck.slides()[window.crossdeck.place().slide]
  const within = (box, frame) =>
    box.left > frame.left - 3 && box.right < frame.right + 3 && box.top > frame.top - 5 && box.bottom < frame.bottom + 5
  const words = []
  const walker = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT)
  while (walker.nextNode()) {
    const { data, parentElement: parent } = walker.currentNode
    if (!parent.checkVisibility({ visibilityProperty: true, opacityProperty: true })) continue
    const frames = [{ left: 0, top: 0, right: innerWidth, bottom: innerHeight }]
    for (let each = parent; each !== document.body; each = each.parentElement) {
      const box = each.getBoundingClientRect()
      const border = Number.parseFloat(getComputedStyle(each).borderBottomWidth) * (box.height / each.offsetHeight)
      if (getComputedStyle(each).overflow !== 'visible')
        frames.push({ ...box.toJSON(), bottom: box.bottom - (border || 0) })
    }
    const block = parent.closest('p, pre, td, h1, h2, li')
    const scale = block ? block.getBoundingClientRect().width / block.offsetWidth : 1
    for (const { 0: word, index } of data.matchAll(/W\d+/g)) {
      const range = new Range()
      range.setStart(walker.currentNode, index)
      range.setEnd(walker.currentNode, index + word.length)
      if (frames.every((frame) => within(range.getBoundingClientRect(), frame)))
        words.push({ word, size: Number.parseFloat(getComputedStyle(parent).fontSize) * scale })
    }
  }
  return words
}

/** The words `W1` to `Wn`, each made into a line or a cell. */
export const numbered = (count, each = (word) => word) =>
  Array.from({ length: count }, (_, index) => each(`W${index + 1}`))

/** Presses a key until the slide changes, and returns the words of each screen on the way. */
export async function readSlide(page, key = 'PageDown') {
  const place = () => page.evaluate(() => window.crossdeck.place())
  const { slide } = await place()
  const screens = []
  for (let now = await place(); now.slide === slide; now = await place()) {
    await expect.poll(async () => (await page.evaluate(wordsInView)).length > 0 || now.step === 0).toBe(true)
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
    screens.push(await page.evaluate(wordsInView))
    await page.keyboard.press(key)
    await expect.poll(place).not.toEqual(now)
  }
  return screens
}
