import type { AbstractNode } from '@asciidoctor/core'
import { suggest } from '@crossdeck/ir'
import { path } from '@crossdeck/platform'
import { plainOf } from './inline/markers.js'
import { toSourcePath } from './source-path.js'
import type { State } from './state.js'

/** Looks up an attribute as plain text. */
export type Lookup = (name: string) => string | undefined

/** An attribute as Asciidoctor holds it, with entities and markers. */
export function rawAttribute(node: AbstractNode, name: string | number): string | undefined {
  const value: unknown = Object.hasOwn(node.attributes, name) ? node.attributes[name] : undefined
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

export function attribute(node: AbstractNode, name: string | number): string | undefined {
  const value = rawAttribute(node, name)
  return value && plainOf(value)
}

export const lookupIn =
  (node: AbstractNode, prefix = ''): Lookup =>
  (name) =>
    attribute(node, prefix + name)

/** It may stand anywhere in a macro's brackets. In the second or third place, Asciidoctor also takes it for a size. */
export const isBackgroundWord = (value: string | undefined): boolean => value === 'background' || value === 'canvas'

export function flag(value: string | undefined): boolean | undefined {
  return value === undefined ? undefined : !/^(false|no|off|0)$/i.test(value)
}

/** The attribute as a number of at least 0. Anything else gets a warning. */
export function amount(name: string, value: string | undefined, state: State, position = state.position) {
  if (value === undefined || value === '') return undefined
  const number = Number(value)
  if (Number.isFinite(number) && number >= 0) return number
  state.warn('invalid-value', `${name} must be a number of 0 or more, not "${value}"; it is ignored`, position)
  return undefined
}

/** The attribute as one of some words. Anything else gets a warning. */
export function choice<Word extends string>(
  name: string,
  value: string | undefined,
  words: readonly Word[],
  state: State,
  position = state.position,
): Word | undefined {
  if (value === undefined) return undefined
  const word = words.find((each) => each === value.toLowerCase())
  if (!word) state.warn('invalid-value', `"${value}" is not a value of ${name}; ${suggest(value, words)}`, position)
  return word
}

/** A target as the IR holds it: a URL, or a path from the base folder. */
export const sourcePath = (target: string, folder: string | undefined, state: State): string =>
  toSourcePath(target, folder, state.options.baseDir, path)

/** The path of a picture or film, to which `imagesdir` applies. */
export const mediaPath = (target: string, node: AbstractNode, state: State): string =>
  sourcePath(target, attribute(node, 'imagesdir') ?? attribute(node.document, 'imagesdir'), state)
