import type { AbstractBlock, Block as BlockNode, Registry } from '@asciidoctor/core'
import type { Diagram } from '@crossdeck/ir'
import { attribute, sourcePath } from '../attributes.js'
import { readSize } from '../inline/images.js'
import { plainOf, withoutMarkers } from '../inline/markers.js'
import type { State } from '../state.js'
import type { LowerBlock } from './blocks.js'

const NOTATIONS: Record<string, Diagram['notation'] | 'markdown'> = {
  graphviz: 'graphviz',
  dot: 'graphviz',
  mermaid: 'mermaid',
  plantuml: 'plantuml',
  markdown: 'markdown',
}

/** Keeps the text of blocks in other languages from being parsed as AsciiDoc. The author's extension wins. */
export function registerForeignBlocks(registry: Registry): void {
  for (const name of Object.keys(NOTATIONS)) {
    const options = { content_model: 'raw' }
    if (!registry.findBlockExtension(name)) {
      registry.block(name, function () {
        this.onContexts('listing', 'literal', 'open', 'pass', 'paragraph')
        this.parseContentAs('raw')
        this.process((parent, reader, attributes) =>
          this.createBlock(parent, 'foreign', reader.getLines(), { ...attributes, notation: name }, options),
        )
      })
    }
    if (!registry.findBlockMacroExtension(name)) {
      registry.blockMacro(name, function () {
        this.process((parent, target, attributes) =>
          this.createBlock(parent, 'foreign', [], { ...attributes, notation: name, 'source-file': target }, options),
        )
      })
    }
  }
}

/** In a document that someone else loaded, such a block is a listing or a passthrough with the language as its style. */
export const isForeign = (node: AbstractBlock): boolean => Object.hasOwn(NOTATIONS, notationOf(node))

const notationOf = (node: AbstractBlock): string =>
  (node.context === 'foreign' ? attribute(node, 'notation') : undefined) ??
  (/^(?:listing|literal|pass)$/.test(node.context) && node.style !== 'source' ? attribute(node, 1) : undefined) ??
  ''

async function textOf(node: AbstractBlock, state: State): Promise<string | undefined> {
  const target = attribute(node, 'source-file')
  if (target === undefined) {
    if (node.subs.length === 0 || node.context !== 'foreign') return (node as BlockNode).getSource()
    return (node.subs.includes('specialcharacters') ? plainOf : withoutMarkers)(await node.content())
  }
  const file = state.options.files.open(sourcePath(target, undefined, state))
  if (!('problem' in file)) return file.text()
  state.warn(file.code, file.problem)
  return undefined
}

export const lowerForeign: LowerBlock = async (node, common, state) => {
  const notation = NOTATIONS[notationOf(node)] ?? 'markdown'
  const text = await textOf(node, state)
  if (text === undefined) {
    return { type: 'paragraph', ...common, inlines: [{ type: 'text', value: attribute(node, 'source-file') ?? '' }] }
  }
  if (notation !== 'markdown') {
    return { type: 'diagram', ...common, ...readSize(node), notation, alt: attribute(node, 'alt'), text }
  }
  const { lowerMarkdown } = await import('./markdown.js')
  return { type: 'container', kind: 'open', ...common, blocks: lowerMarkdown(text, node, state) }
}
