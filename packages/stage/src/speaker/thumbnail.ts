import { create } from '../dom.js'
import { listen, type Message, PREVIEW, send, type TalkState } from './messages.js'

/** The deck once more, as large as its window on the projector and then scaled, so that it is laid out the same. */
export class Thumbnail {
  readonly element = create('div', { class: 'thumbnail' })
  #frame: HTMLIFrameElement | undefined
  #wanted: Message | undefined
  #load: number | undefined
  #width = 1

  constructor(readonly title: string) {
    new ResizeObserver(() => this.#scale()).observe(this.element)
    listen(
      () => PREVIEW,
      (_hello, from) => from === this.#frame?.contentWindow && this.#send(),
    )
  }

  show({ load, url, window: size }: TalkState, place: TalkState['place'], isBlank = false): void {
    if (load !== this.#load) {
      const address = Object.assign(new URL(url), { hash: '' })
      address.searchParams.set('preview', '')
      this.#frame?.remove()
      this.#frame = create('iframe', { src: address.href, title: this.title, tabindex: '-1' })
      this.element.prepend(this.#frame)
      this.#load = load
    }
    Object.assign(this.#frame ?? {}, size)
    this.element.style.setProperty('--aspect', String(size.width / size.height))
    this.#width = size.width
    this.#wanted = { kind: 'go', place, isBlank }
    this.#scale()
    this.#send()
  }

  #scale = () => this.element.style.setProperty('--scale', String(this.element.clientWidth / this.#width))
  #send = () => this.#wanted && send(this.#frame?.contentWindow, PREVIEW, this.#wanted)
}
