import type { Document } from '@asciidoctor/core'
import { BRAND_ATTRIBUTES, type Brand, isUrl } from '@crossdeck/ir'
import { defined, unlessEmpty } from '@crossdeck/passes/internal'
import { attribute } from '../attributes.js'
import type { State } from '../state.js'
import { fontPath } from './brand-files.js'

const unquoted = (text: string) => text.trim().replace(/^(["'])(.*)\1$/, '$2')
const isFile = (entry: string) => isUrl(entry) || /[\\/]|\.(?:woff2?|[ot]tf|ttc|eot)$/i.test(entry)

/** The brand as it is written. What its values mean is the theme's affair. */
export function readBrand(document: Document, state: State): Brand | undefined {
  const colour = (name: string) => {
    const written = attribute(document, name)
    return written === undefined ? undefined : unquoted(written)
  }
  const font = (name: string) => {
    const entries = attribute(document, name)?.split(',').map(unquoted).filter(Boolean)
    return (
      entries && {
        files: entries.filter(isFile).map((file) => fontPath(file, name, document, state)),
        families: entries.filter((entry) => !isFile(entry)),
      }
    )
  }
  const brand = defined({
    background: colour(BRAND_ATTRIBUTES.background),
    text: colour(BRAND_ATTRIBUTES.text),
    heading: colour(BRAND_ATTRIBUTES.heading),
    accent: colour(BRAND_ATTRIBUTES.accent),
    font: font(BRAND_ATTRIBUTES.font),
    headingFont: font(BRAND_ATTRIBUTES.headingFont),
    codeFont: font(BRAND_ATTRIBUTES.codeFont),
  })
  return unlessEmpty(brand)
}
