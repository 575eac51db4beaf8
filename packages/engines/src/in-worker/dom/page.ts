// The page that the engines draw in.
import { PALETTE } from '@crossdeck/ir/internal'
import { type Page, type Styled, styled } from '../css/cascade.js'
import { rulesIn } from '../css/rules.js'
import { INTER } from '../css/typefaces.js'

/** Mermaid makes `fa:fa-car` in a label such an element, and counts on the page to give it room. */
export const ICON = 'i[class*="fa-"]'

/** Blending is off, as it assumes a white page. */
const PAGE_CSS = `:root { color: ${PALETTE.ink} }
* { mix-blend-mode: unset !important }
${ICON} { display: inline-block; width: 1.25em; height: 1em; vertical-align: -0.125em }`

/** An engine measures many times under the same sheets. */
let last: { css: string; page: Page } | undefined

function pageOf(element: Element): Page {
  const sheets = [PAGE_CSS]
  for (let svg = element.closest('svg'); svg; svg = svg.parentElement?.closest('svg') ?? null)
    for (const child of svg.children) if (child.localName === 'style') sheets.push(child.textContent ?? '')
  const css = sheets.join('')
  if (last?.css !== css) last = { css, page: { rules: rulesIn(sheets), typeface: INTER, isWeb: true } }
  return last.page
}

/** An element as it is now, under the sheets of the drawing that it is in. */
export const inPage = (element: Element): Styled => styled(element, pageOf(element))
