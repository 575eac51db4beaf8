import { Drawings, Highlighter, Icons, loadSvgTools, type PictureSample } from '@crossdeck/engines'
import { type Deck, type RenderContext, visit } from '@crossdeck/ir'
import { Glyphs } from './assets/glyphs.js'
import { InlineSvgs } from './assets/inline-svg.js'
import { sampleBackgrounds } from './assets/samples.js'

/** The engines that one deck needs. They are loaded first, so that handlers need not wait for anything. */
export interface Tools {
  highlighter: Highlighter
  icons: Icons
  drawings: Drawings
  svgs: InlineSvgs
  glyphs: Glyphs
  samples: Map<string, PictureSample>
}

/** `hasHandlers` says that plug-ins may render nodes which are not in the deck. */
export async function loadTools(deck: Deck, context: RenderContext, hasHandlers: boolean): Promise<Tools> {
  let hasSvg = hasHandlers
  visit(deck, (node) => {
    hasSvg ||= node.type === 'diagram' || 'svg' in node || 'diagram' in node
    return hasSvg ? 'skip' : undefined
  })
  const [drawings, svgTools, samples] = await Promise.all([
    Drawings.of(deck, context),
    hasSvg ? loadSvgTools() : undefined,
    sampleBackgrounds(deck, context),
  ])
  const svgs = new InlineSvgs(deck, svgTools)
  return {
    highlighter: new Highlighter(),
    icons: new Icons(),
    drawings,
    svgs,
    samples,
    glyphs: new Glyphs(svgs.claimId),
  }
}
