// Runs in the page, and only after a PDF has shown a box in the place of a character.

const SIZE = 24
/** Unicode promises never to make this a character. */
const NO_CHARACTER = '\u{10ffff}'

/** The characters that are drawn as that box. */
function missingAmong(characters: string[]): string[] {
  const context = new OffscreenCanvas(2 * SIZE, 2 * SIZE).getContext('2d', { willReadFrequently: true })
  if (!context) return []
  const families = new Set([...document.fonts].map(({ family }) => JSON.stringify(family.replaceAll('"', ''))))
  context.font = `${SIZE}px ${[...families, 'sans-serif']}`
  const pixelsOf = (character: string) => {
    context.clearRect(0, 0, 2 * SIZE, 2 * SIZE)
    context.fillText(character, 0, 1.5 * SIZE)
    return context.getImageData(0, 0, 2 * SIZE, 2 * SIZE).data.join()
  }
  const box = pixelsOf(NO_CHARACTER)
  return characters.filter((character) => pixelsOf(character) === box)
}

Object.assign(window, { missingAmong })
