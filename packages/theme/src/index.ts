export {
  /** @deprecated Moved to `@crossdeck/ir/internal`. */
  mixed,
} from '@crossdeck/ir/internal'
export { isGenericFamily } from './brand-fonts.js'
export { TOKEN_SCOPES } from './code.js'
export type { Colours, Font, Lettering, Opening, Ornament, Theme, TokenKind } from './definition.js'
export { DRAWING_SHADES } from './drawings.js'
export { loadTheme, plainTheme, schemeOf } from './load.js'
export { boxOf, decorOf } from './openings.js'
export { growthOf } from './room.js'
export { schemeOn } from './shades.js'
