// Warns of each style, option and named attribute that nothing reads.
import type { AbstractNode } from '@asciidoctor/core'
import type { Position } from '@crossdeck/ir'
import { attribute, choice, isBackgroundWord } from './attributes.js'
import { plainOf } from './inline/markers.js'
import { isMarkedHidden, readRoles, roleOfStyle } from './labels.js'
import { slipInAttribute } from './notes/misspelt.js'
import { makesNote } from './notes/roles.js'
import type { State } from './state.js'
import { type Advice, adviceOn, adviceOnUnnamed, spelled, type Word } from './vocabulary/advice.js'
import { ASCIIDOCTOR_BLOCK_ATTRIBUTES } from './vocabulary/asciidoctor.js'
import { BLOCK_ATTRIBUTES } from './vocabulary/blocks.js'
import { BLOCK_KINDS, type Kind, listed, takes } from './vocabulary/kinds.js'
import { FOR_OTHER_CONVERTERS, IGNORED } from './vocabulary/other-converters.js'

interface Mistake {
  word: Word
  advice: Advice
}

const READ_BY_ASCIIDOCTOR = ['title', 'cloaked-context', ...Object.keys(ASCIIDOCTOR_BLOCK_ATTRIBUTES)]

function wordOf(key: string, node: AbstractNode): Word {
  if (key === 'style') return { sort: 'styles', name: attribute(node, key) ?? '' }
  if (key.endsWith('-option')) return { sort: 'options', name: plainOf(key.slice(0, -'-option'.length)) }
  return { sort: 'attributes', name: key }
}

function isRead(word: Word, node: AbstractNode, kind: Kind, state: State): boolean {
  const { sort, name } = word
  const written = spelled(word)
  if (takes(kind, sort, name) || kind.tolerates?.includes(written)) return true
  // A solution that is none has a warning of its own.
  if (sort === 'styles' && (state.theorems.has(node) || name === 'solution')) return true
  // A note loses its frame, whatever that is.
  if (sort === 'styles') return name === node.context || Boolean(roleOfStyle(name)) || readRoles(node).some(makesNote)
  // A paragraph may have become a quote, a sidebar or an admonition.
  if (written === '%hardbreaks') return 'contentModel' in node && node.contentModel === 'simple'
  return /^data-/i.test(written) || READ_BY_ASCIIDOCTOR.includes(written) || FOR_OTHER_CONVERTERS.includes(written)
}

/** An extension can read any word. A plug-in or an outside backend gets the IR, which has only the options of blocks. */
const othersMayRead = ({ sort }: Word, node: AbstractNode, state: State): boolean =>
  state.hasExtensions || (sort === 'options' && node.isBlock() && state.options.hasPlugins === true)

/** Asciidoctor says so with an attribute that it also gives a source block, and that our own diagrams have too. */
const isMadeByExtension = (node: AbstractNode, kind: Kind): boolean =>
  node.hasAttribute('cloaked-context') && kind !== BLOCK_KINDS.source && node.context !== 'foreign'

function mistakeIn(key: string, node: AbstractNode, kind: Kind, state: State): Mistake | undefined {
  const value: unknown = node.attributes[key]
  // What is no text, the parser has put there.
  if (typeof value !== 'string') return undefined
  if (/^\d+$/.test(key)) {
    // As a picture's width or height, it has a warning of its own.
    const isTaken =
      kind.readsUnnamed ||
      node.hasOption(value.slice(1)) ||
      value === node.attributes.width ||
      value === node.attributes.height
    const advice = isTaken ? undefined : adviceOnUnnamed(value, kind)
    return advice && { word: { sort: 'attributes', name: value }, advice }
  }

  if ((key === 'width' || key === 'height') && isBackgroundWord(value)) return undefined
  const word = wordOf(key, node)
  if (word.name === '' || isRead(word, node, kind, state)) return undefined
  // A mark without effect has a warning of its own.
  if (slipInAttribute(key, node.attributes) || (key === 'visibility' && isMarkedHidden(node))) return undefined
  const instead = IGNORED.onBlocks.get(key)
  if (instead) return { word, advice: { text: instead } }
  const isWritten = ({ sort, name }: Word) => (sort === 'options' ? node.hasOption(name) : node.hasAttribute(name))
  const advice = adviceOn(word, kind, isWritten)
  return advice && (advice.isTypo || !othersMayRead(word, node, state)) ? { word, advice } : undefined
}

/** The readers of these attributes pass over a value that they do not know. */
function warnOfUnreadValues(node: AbstractNode, kind: Kind, state: State, position: Position): void {
  const given = (name: string) => (takes(kind, 'attributes', name) && attribute(node, name)) || undefined
  for (const name of ['align', 'float'] as const)
    choice(name, given(name), BLOCK_ATTRIBUTES[name].values, state, position)
  const start = node.context === 'video' || node.context === 'audio' ? undefined : given('start')
  if (start && !Number.isSafeInteger(Number(start)))
    state.warn('invalid-value', 'start must be a whole number, such as start=3; it is ignored', position)
}

/** Checks the brackets of a node against the words that its kind takes. */
export function warnOfUnreadWords(node: AbstractNode, kind: Kind, state: State, position = state.position): void {
  warnOfUnreadValues(node, kind, state, position)
  const found = Object.keys(node.attributes).flatMap((key) => mistakeIn(key, node, kind, state) ?? [])
  if (found.length === 0 || kind.toleratesAll || isMadeByExtension(node, kind)) return

  // With a wrong style, the other words were written for the block that it should have made.
  const style = found.find(({ word }) => word.sort === 'styles')
  const mistakes = style ? [style] : found
  const distinct = new Map(mistakes.map(({ advice }) => [advice.text, advice]))
  for (const { text, isTypo } of distinct.values()) {
    const words = mistakes.filter(({ advice }) => advice.text === text).map(({ word }) => `"${spelled(word)}"`)
    const message =
      words.length > 1
        ? `${listed(words)} have no effect here; ${text.replace(/^it is/, 'they are')}`
        : `${words[0]} has no effect here; ${text}`
    state.warn(isTypo ? 'near-miss' : 'ignored', message, position)
  }
}
