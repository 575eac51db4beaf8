import type { StyleName } from '../settings.js'
import { apa } from './apa.js'
import { chicago } from './chicago.js'
import { ieee } from './ieee.js'
import type { Style } from './style.js'

export const STYLES: Record<StyleName, Style> = { ieee, apa, 'chicago-author-date': chicago }
