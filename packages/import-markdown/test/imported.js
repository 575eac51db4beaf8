import { expect } from 'vitest'
import { importDeck, parse } from '../../core/src/index.ts'

export const PNG = new Uint8Array([137, 80, 78, 71])

/** Without the indent of the test's code. Fences are written with `´`, as a template cannot hold backticks. */
export function typed(text) {
  const lines = text.replace(/^\n|\s+$/g, '').split('\n')
  const indent = /^ */.exec(lines[0])[0]
  return `${lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n')}\n`.replaceAll(
    '´',
    '`',
  )
}

/** Imports a deck, and expects AsciiDoc that is read without a warning. */
export async function imported(markdown, { files = {}, ...options } = {}) {
  const result = await importDeck(new TextEncoder().encode(typed(markdown)), { file: 'slides.md', files, ...options })
  const [{ content: text }, ...others] = result.files
  const beside = Object.fromEntries(others.map(({ path, content }) => [path, content]))
  const { deck, diagnostics } = await parse(text, { files: beside })
  expect(diagnostics, text).toEqual([])
  const warnings = result.diagnostics.map(({ position, message }) => `${position.file}:${position.line}: ${message}`)
  return { text, deck, beside, warnings, summary: result.summary }
}

/** The AsciiDoc, with the warnings after it. */
export const readerOf = (from) => async (markdown, files) => {
  const { text, warnings } = await imported(markdown, { from, files })
  return `\n${[text, ...warnings.map((warning) => `${warning}\n`)].join('').replaceAll('`', '´')}`
}
