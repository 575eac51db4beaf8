import type { AbstractBlock, Block as BlockNode, Registry } from '@asciidoctor/core'
import type { Diagram, Position } from '@crossdeck/ir'
import { defined, stepOfPart, unlessEmpty } from '@crossdeck/passes/internal'
import { attribute, rawAttribute, sourcePath } from '../attributes.js'
import { readSize } from '../inline/images.js'
import { plainOf, withoutMarkers } from '../inline/markers.js'
import type { LowerOptions } from '../options.js'
import type { State } from '../state.js'
import type { BlockKind } from '../vocabulary/kinds.js'
import type { LowerBlock } from './blocks.js'

const NOTATIONS = new Map<string, Diagram['notation']>([
  ['graphviz', 'graphviz'],
  ['dot', 'graphviz'],
  ['mermaid', 'mermaid'],
  ['plantuml', 'plantuml'],
  ['salt', 'plantuml'],
])
/** The engine has the last word. A false alarm only has it asked. */
const MAY_HAVE_STEPS: Partial<Record<Diagram['notation'], RegExp>> = {
  graphviz: /\bclass"?\s*=[^\]=;]*\bstep\b/,
  mermaid: /(?::::|\bclass\s).*\bstep\b/,
}

/** The other languages of asciidoctor-diagram and asciidoctor-kroki. */
const OTHER_DIAGRAMS = `a2s actdiag blockdiag bpmn bytefield c4plantuml d2 dbml diagramsnet ditaa dpic erd excalidraw gnuplot goat
  lilypond meme msc mscgen nomnoml nwdiag oxdraw packetdiag penrose pikchr pintora rackdiag seqdiag shaape smcat structurizr svgbob
  symbolator syntrax tape tikz umlet vega vegalite wavedrom wireviz
  bookland codabar code128 code128a code128b code128c code25 code25iata code25interleaved code39 code93 ean13 ean8 gs1_128 upca`
/** Each of these is a kind of block. */
const OWN_KINDS = ['markdown', 'chart', 'qrcode'] as const
const LANGUAGES = new Set([...NOTATIONS.keys(), ...OWN_KINDS, ...OTHER_DIAGRAMS.split(/\s+/)])

/** Keeps the text of blocks in other languages from being parsed as AsciiDoc. The author's extension wins. */
export function registerForeignBlocks(registry: Registry, onDrawing?: LowerOptions['onDrawing']): void {
  const options = { content_model: 'raw' }
  for (const name of LANGUAGES) {
    const engine = name === 'chart' ? name : NOTATIONS.get(name)
    if (!registry.findBlockExtension(name)) {
      registry.block(name, function () {
        this.onContexts('listing', 'literal', 'open', 'pass', 'paragraph')
        this.parseContentAs('raw')
        this.process((parent, reader, attributes) => {
          const lines = reader.getLines()
          if (engine) onDrawing?.(engine, lines.join('\n'))
          return numbered(this.createBlock(parent, 'foreign', lines, { ...attributes, notation: name }, options))
        })
      })
    }
    if (!registry.findBlockMacroExtension(name)) {
      registry.blockMacro(name, function () {
        this.process((parent, target, attributes) => {
          if (engine) onDrawing?.(engine, target)
          const own = { ...attributes, notation: name, 'source-file': target }
          return numbered(this.createBlock(parent, 'foreign', [], own, options))
        })
      })
    }
  }
}

/** A diagram with a title is a figure, and is counted with the pictures. */
function numbered(block: BlockNode): BlockNode {
  const title = rawAttribute(block, 'title')
  if (!title || foreignKindOf(block) === 'markdown') return block
  block.title = title
  block.assignCaption(rawAttribute(block, 'caption'), 'figure')
  return block
}

/** The kind of a block that is in another language. */
export function foreignKindOf(node: AbstractBlock): BlockKind | undefined {
  const language = languageOf(node)
  if (!LANGUAGES.has(language)) return undefined
  return NOTATIONS.get(language) ?? OWN_KINDS.find((kind) => kind === language) ?? 'otherDiagram'
}

/** In a document that someone else loaded, such a block is a listing or a passthrough with the language as its style. */
const languageOf = (node: AbstractBlock): string =>
  (node.context === 'foreign' ? attribute(node, 'notation') : undefined) ??
  (/^(?:listing|literal|pass)$/.test(node.context) && node.style !== 'source' ? attribute(node, 1) : undefined) ??
  ''

type Text = Pick<Diagram, 'text' | 'origins'>

/** What stands in the block, or in the file that the macro names. */
export async function textOf(node: AbstractBlock, state: State): Promise<Text | undefined> {
  const target = attribute(node, 'source-file')
  if (target === undefined) {
    const origins = originsOf(node as BlockNode, state)
    if (node.subs.length === 0 || node.context !== 'foreign') return { text: (node as BlockNode).getSource(), origins }
    return { text: (node.subs.includes('specialcharacters') ? plainOf : withoutMarkers)(await node.content()), origins }
  }
  const file = state.options.files.open(sourcePath(target, undefined, state))
  if (!('problem' in file)) return { text: file.text(), origins: [{ from: 1, position: { file: file.path, line: 1 } }] }
  state.warn(file.code, file.problem)
  return undefined
}

/** An include or a conditional inside the block starts a new run of lines. */
function originsOf({ sourceLocation, lines }: BlockNode, state: State): Text['origins'] {
  const origins: NonNullable<Text['origins']> = []
  let previous: Position | undefined
  for (const [index, position] of state.trail.linesOfBlock(sourceLocation, lines).entries()) {
    if (position.file !== previous?.file || position.line !== (previous.line ?? 0) + 1)
      origins.push({ from: index + 1, position })
    previous = position
  }
  return unlessEmpty(origins)
}

export const lowerForeign: LowerBlock = async (node, common, state) => {
  const language = languageOf(node)
  const { text, origins } = (await textOf(node, state)) ?? {}
  if (text === undefined) {
    return { type: 'paragraph', ...common, inlines: [{ type: 'text', value: attribute(node, 'source-file') ?? '' }] }
  }
  if (language === 'markdown') {
    const { lowerMarkdown } = await import('./markdown.js')
    return { type: 'container', kind: 'open', ...common, blocks: lowerMarkdown(text, node, state) }
  }

  const look = { ...readSize(node, state), alt: attribute(node, 'alt') }
  const notation = NOTATIONS.get(language)
  if (!notation) {
    const inlines = [{ type: 'text' as const, value: text.trimEnd() }]
    return { type: 'code', kind: 'literal', ...common, diagram: defined({ language, ...look }), inlines }
  }
  const config = notation === 'plantuml' ? readConfig(node, state) : undefined
  if (language === 'salt' && !text.includes('@start'))
    return { type: 'diagram', ...common, ...look, notation, config, text: `@startsalt\n${text}\n@endsalt` }
  const layout =
    notation === 'graphviz' ? (attribute(node, 'layout') ?? attribute(node.document, 'graphviz-layout')) : undefined
  const pendingParts = MAY_HAVE_STEPS[notation]?.test(text)
    ? stepOfPart(defined({ order: common.step?.order }), 1)
    : undefined
  return { type: 'diagram', ...common, ...look, notation, layout, config, text, origins, pendingParts }
}

/** The file that the block names with `config`, or else the deck with `:plantuml-config:`. */
function readConfig(node: AbstractBlock, state: State): Diagram['config'] {
  const own = attribute(node, 'config')
  const target = own ?? attribute(node.document, 'plantuml-config')
  if (!target) return undefined
  const file = state.options.files.open(sourcePath(target, undefined, state))
  if (!('problem' in file)) return { file: file.path, text: file.text() }
  const position =
    own || !state.attributeEntries.has('plantuml-config')
      ? state.position
      : state.positionOfEntry('plantuml-config', state.position)
  state.warn(file.code, `PlantUML gets no configuration: ${file.problem}`, position)
  return undefined
}
