import type { Document } from '@asciidoctor/core'
import { PASSTHROUGH_SLOT } from './substitutions.js'

/** It gets a text as it was typed, and `keep` gives what stands for a part of it that no markup may touch. */
type Shield = (text: string, keep: (part: string) => string) => string

/** The first step of converting any text that may have macros. */
interface Extracting {
  document: Extracting
  parentDocument?: Extracting | null
  passthroughs: { text: string; subs: string[] }[]
  extractPassthroughs(text: string): string
}

const shields = new WeakMap<object, Shield>()
const wrapped = new WeakSet<object>()

const shieldOf = (document: Extracting): Shield | undefined =>
  document.parentDocument ? shieldOf(document.parentDocument) : shields.get(document)

/** Asciidoctor looks for emphasis before it runs an extension's macro. This makes passthroughs before either. */
export function shieldFromMarkup(document: Document, shield: Shield): void {
  shields.set(document, shield)
  let prototype: Extracting = Object.getPrototypeOf(document)
  while (!Object.hasOwn(prototype, 'extractPassthroughs')) prototype = Object.getPrototypeOf(prototype)
  if (wrapped.has(prototype)) return
  wrapped.add(prototype)
  const extract = prototype.extractPassthroughs
  prototype.extractPassthroughs = function (text) {
    const keep = (part: string) =>
      `${PASSTHROUGH_SLOT}${this.passthroughs.push({ text: part, subs: ['specialcharacters', 'attributes'] }) - 1}\x97`
    return extract.call(this, shieldOf(this.document)?.(text, keep) ?? text)
  }
}
