import { type Block, build } from '@crossdeck/ir'
import { descendantsOf } from '@crossdeck/office/internal'
import { readPicture } from '../pictures/index.js'
import { withPrefix } from '../prefixes.js'
import { contentOfFrame, type Shape } from '../shapes.js'
import { targetOf } from '../sheet.js'
import { leftOut, remark, type State } from '../state.js'
import { isOn, type Source, wordsIn } from './cells.js'
import { Changes } from './changes.js'
import { readClassic } from './classic.js'
import { isFunnel, readExtended } from './extended.js'
import { rangeReader } from './workbook.js'

/** The text boxes that were drawn into a chart. */
function remarksIn(path: string, source: Source, { sheet: { parts } }: State): Block[] {
  const shapes = parts.xml(parts.related(path, 'chartUserShapes')[0]?.target ?? '', 'c:userShapes')
  const bodies = (shapes ? descendantsOf(shapes) : []).filter(({ name }) => name.endsWith(':txBody'))
  return bodies.flatMap((body) => wordsIn(body, source) ?? []).map((words) => build.paragraph(words))
}

/** As a deck that was read from AsciiDoc has it: without the fields that are absent or off. */
const lean = (block: Block): Block =>
  JSON.parse(JSON.stringify(block, (_, value: unknown) => (value === false ? undefined : value)))

/** A frame with a chart. Its first block is the chart, or what stands for it. */
export async function readChart(shape: Shape, state: State): Promise<Block[]> {
  const { sheet } = state
  const link = targetOf(contentOfFrame(shape)?.attributes['r:id'], shape.part, sheet)
  const path = link?.target ?? ''
  const isExtended = link?.type.endsWith('/chartEx')
  const space = withPrefix(isExtended ? 'cx' : 'c', sheet.parts.xml(path, 'c:chartSpace'))
  const picture = shape.fallback?.find(({ kind }) => kind === 'picture')

  if (space && (!isExtended || !picture || isFunnel(space))) {
    const source: Source = {
      formats: (await import('./formats.lazy.js')).default,
      isFrom1904: isOn(space, 'date1904'),
      cellsAt: rangeReader(sheet.parts.bytes(sheet.parts.related(path, 'package')[0]?.target ?? '')),
    }
    const changes = new Changes(state)
    const blocks = isExtended
      ? readExtended(space, shape.alt, source, changes)
      : readClassic(space, shape, source, changes)
    if (blocks.length > 0) return [...blocks.map(lean), ...changes.comments, ...remarksIn(path, source, state)]
  }
  if (!picture) return [leftOut(state, `the chart "${shape.name}" is left out, as the file does not have its numbers`)]
  remark(state, 'charts of other kinds, which are pictures now')
  return readPicture({ ...picture, alt: shape.alt ?? picture.alt }, state)
}
