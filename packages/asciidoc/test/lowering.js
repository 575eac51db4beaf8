import { parseDeck, plainText, slidesOf, visit } from '@crossdeck/ir'
import { lower } from '../src/index.ts'

/** Lowers and validates a source, with `files` as the only other files there are. */
export async function lowered(source, { files = {}, ...options } = {}) {
  const open = (path) =>
    path in files
      ? {
          path,
          identity: path,
          size: files[path].length,
          text: () => files[path],
          bytes: () => Buffer.from(files[path]),
        }
      : { code: 'missing-file', problem: `${path} is not there` }
  const disk = { open, list: () => Object.keys(files) }
  const result = await lower(source, {
    file: 'talk.adoc',
    baseDir: '/decks',
    files: disk,
    safe: 'unsafe',
    backend: 'revealjs',
    ...options,
  })
  const deck = parseDeck(result.deck)
  const slides = slidesOf(deck, { hidden: true })
  const warnings = result.diagnostics.map(
    ({ position, code, message }) => `${position.file}:${position.line} ${code} ${message}`,
  )
  return { deck, slides, warnings, blocks: slides[0]?.blocks }
}

export function findAll(root, type) {
  const found = []
  visit(root, (node) => node.type === type && found.push(node))
  return found
}

/** Each stepped node, as `index:text`. */
export function stepsOf(slide) {
  const steps = []
  visit(slide, (node) => node.step && steps.push(`${node.step.index}:${plainText(node).split('\n')[0]}`))
  return steps
}

export const titlesOf = (slides) => slides.map((slide) => plainText(slide.title ?? []))
