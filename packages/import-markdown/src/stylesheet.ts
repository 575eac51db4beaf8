// The author's CSS, gathered into one file. It was written for another program's markup, so the new deck does not use it.
import { basename } from 'pathe'
import type { Project } from './project.js'
import { dedented, type Source } from './syntax/source.js'
import { type Element, elementsIn, textOf } from './tree.js'

export interface Sheet extends Source {
  isForOneSlide?: boolean
}

/** `areScoped` is true where a `style` holds only for its slide, even without the attribute. */
export const sheetsOn = (section: Element, areScoped: boolean): Sheet[] =>
  elementsIn([section])
    .filter(({ name }) => name === 'style')
    .map(({ children, position, attributes }) => ({
      text: textOf(children),
      position,
      isForOneSlide: areScoped || 'scoped' in attributes,
    }))

/** Gives the line for the summary. */
export function writeStylesheet(sheets: Sheet[], project: Project): string[] {
  const parts = sheets
    .filter(({ text }) => text.trim())
    .map(({ text, position: { file, line }, isForOneSlide }) => {
      const place = `${basename(file).replaceAll('*', '')}, line ${line}`
      return `/* From ${place}${isForOneSlide ? ', for that slide only' : ''} */\n${dedented(text).trim()}\n`
    })
  if (parts.length === 0) return []
  const path = project.add('', project.given.name, 'css', parts.join('\n'))
  return [`${path} has your CSS, which is not in use: adapt it, and add ":customcss: ${path}" to the header`]
}
