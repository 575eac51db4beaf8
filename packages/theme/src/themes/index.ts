import type { THEME_NAMES } from '@crossdeck/ir'
import type { Design } from '../definition.js'
import { contrast } from './contrast.js'
import { dark, light } from './light.js'
import { meadow } from './meadow.js'
import { night } from './night.js'
import { paper } from './paper.js'
import { poster } from './poster.js'

export const DESIGNS: Record<(typeof THEME_NAMES)[number], Design> = {
  light,
  dark,
  paper,
  contrast,
  night,
  poster,
  meadow,
}
