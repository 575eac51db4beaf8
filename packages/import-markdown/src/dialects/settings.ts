// The settings that several dialects have, in much the same words.
import { type Meta, type Position, type Settings, TRANSITIONS } from '@crossdeck/ir'
import { languageTagOf } from '@crossdeck/ir/internal'
import type { Project } from '../project.js'
import type { Source } from '../syntax/source.js'
import { stringOf, stringsOf, type Values } from '../syntax/yaml.js'

export function metaOf(values: Values): Meta {
  const language = stringOf(values.lang)
  return {
    title: stringOf(values.title),
    authors: stringsOf(values.author).map((name) => ({ name })),
    description: stringOf(values.description),
    keywords: stringsOf(values.keywords).join(', ') || undefined,
    language: language && languageTagOf(language),
  }
}

/** From a ratio such as `4:3` or `4/3`. The usual one needs no setting. */
export function aspectOf(ratio: unknown): number | undefined {
  const [width = Number.NaN, height = 1] = stringOf(ratio)?.split(/[:/]/).map(Number) ?? []
  const aspect = width / height
  return aspect >= 0.25 && aspect <= 4 && Math.abs(aspect - 16 / 9) > 0.02 ? aspect : undefined
}

/** `slide-left` is `slide`, and `fade-out` is `fade`. */
export const transitionOf = (name: unknown): Settings['transition'] =>
  TRANSITIONS.find((each) => stringOf(name)?.startsWith(each))

const DARK_THEMES = ['black', 'blood', 'dark', 'dracula', 'league', 'moon', 'night']

/** Ours for one of reveal.js's. */
export const themeLike = (names: unknown): Settings['theme'] =>
  stringsOf(names).some((name) => DARK_THEMES.includes(name)) ? 'dark' : undefined

export const isOn = (value: unknown): boolean => ![undefined, '', 'false', 'none'].includes(stringOf(value))

/** The stylesheets among these names. A theme's name without a file is one of the old program's own. */
export const stylesheetsAmong = (names: string[], position: Position, project: Project): Source[] =>
  names.flatMap((name) => {
    const read = /\.s?css$/i.test(name) ? project.read(name, position) : undefined
    if (read && 'problem' in read) project.warn(`a stylesheet is left out: ${read.problem}`, position)
    return read && 'text' in read ? read : []
  })
