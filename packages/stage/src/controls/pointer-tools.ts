import type { Talk } from '../contract.js'
import { pagesAtSteps } from '../fit/turns.js'
import { type Mark, Marks, type Tool } from './marks.js'

/** The laser dot and the pen, in the deck's own window. */
export class PointerTools {
  tool: Tool | undefined
  /** The slide and its page. Marks go when this changes. */
  sheet = ''
  readonly marks: Marks

  constructor(talk: Talk, onMark: (mark: Mark) => void, onToggle: () => void) {
    this.marks = new Marks(onMark)
    for (const tool of ['laser', 'pen'] as const) {
      addEventListener(`crossdeck:${tool}`, () => {
        this.tool = this.tool === tool ? undefined : tool
        document.documentElement.append(this.marks.element)
        this.marks.use(this.tool)
        onToggle()
      })
    }
    talk.onChange(({ slide, step }) => {
      const shown = talk.slides()[slide]
      const sheet = `${slide} ${(shown && pagesAtSteps(shown)?.[step]) ?? 0}`
      if (sheet !== this.sheet) this.marks.clear()
      this.sheet = sheet
    })
  }
}
