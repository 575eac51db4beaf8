import { setData } from '../dom.js'

export type Tool = 'laser' | 'pen'

/** What the pointer did, at a place given in parts of the window's width and height. */
export interface Mark {
  kind: 'point' | 'start' | 'extend' | 'leave'
  x: number
  y: number
}

function createSvg<Name extends 'svg' | 'path'>(
  name: Name,
  attributes: Record<string, string>,
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name)
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value)
  return element
}

/** A sheet of glass over the slide, for the laser dot and the pen. The projector and the speaker view each have one. */
export class Marks {
  readonly element = document.createElement('div')
  readonly #ink = createSvg('path', { class: 'ink', d: '' })
  readonly #dot = document.createElement('i')

  /** `onMark` hears what the pointer does on this sheet. */
  constructor(onMark: (mark: Mark) => void = () => {}) {
    const drawing = createSvg('svg', { viewBox: '0 0 1 1', preserveAspectRatio: 'none' })
    drawing.append(this.#ink)
    this.element.className = 'player-marks'
    this.element.append(drawing, this.#dot)
    const follow = (event: PointerEvent) => {
      const { left, top, width, height } = this.element.getBoundingClientRect()
      const stroke = event.type === 'pointerdown' ? 'start' : event.buttons > 0 ? 'extend' : 'leave'
      const kind = event.type === 'pointerleave' ? 'leave' : this.element.dataset.tool === 'laser' ? 'point' : stroke
      const mark: Mark = { kind, x: (event.clientX - left) / width, y: (event.clientY - top) / height }
      // It would select text, or take the keyboard from the talk.
      event.preventDefault()
      this.show(mark)
      onMark(mark)
    }
    for (const type of ['pointerdown', 'pointermove', 'pointerleave'] as const)
      this.element.addEventListener(type, follow)
  }

  use(tool: Tool | undefined): void {
    setData(this.element, 'tool', tool)
    if (tool !== 'laser') this.#dot.removeAttribute('style')
  }

  show({ kind, x, y }: Mark): void {
    this.#dot.style.cssText = kind === 'point' ? `display:block;left:${x * 100}%;top:${y * 100}%` : ''
    const drawn = this.#ink.getAttribute('d')
    const place = `${x.toFixed(4)} ${y.toFixed(4)}`
    if (kind === 'start' || kind === 'extend')
      this.#ink.setAttribute('d', `${drawn}${kind === 'start' || !drawn ? `M${place}` : ''}L${place}`)
  }

  clear(): void {
    this.#ink.setAttribute('d', '')
  }
}
