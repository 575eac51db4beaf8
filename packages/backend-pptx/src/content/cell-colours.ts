import type { Block, TableCell } from '@crossdeck/ir'
import { CELL_TEXT, colouringOf, fromHex, schemeOn, toHex } from '@crossdeck/ir/internal'
import type { Cell } from '../model.js'
import { SlideColours } from '../scene/colours.js'
import { itemsOf } from './blocks.js'
import { type Setting, styled } from './setting.js'
import { paragraphsIn } from './text.js'

/** What a cell holds, and its colour if it has one. */
export function contentOfCell(cell: TableCell, setting: Setting): Pick<Cell, 'items' | 'fill'> {
  const { paper, isDark } = setting.scene.colours
  const colouring = colouringOf(cell, toHex(paper))
  if (!colouring) return { items: itemsOf(cell.blocks, setting) }
  const colour = colouring.colours[isDark ? 'dark' : 'light']
  return { items: itemsOn(colour, colouring.blocks, setting), fill: { name: colour } }
}

function itemsOn(fill: string, blocks: Block[], outer: Setting): Cell['items'] {
  const { layout, ground, body, rooms } = outer.scene
  const ink = CELL_TEXT[schemeOn(fill)]
  const colours = new SlideColours(layout, ground, { ...body, fill: fromHex(fill) }, rooms[0], true, true)
  const setting = { ...outer, ink, accent: ink, scene: { ...outer.scene, colours } }
  const items = itemsOf(blocks, styled(setting, { colour: { name: ink } }))
  // The theme's colours, such as those of code and of bullets, are made for the slide.
  for (const paragraph of paragraphsIn(items)) {
    paragraph.bulletColour ??= { name: ink }
    for (const run of paragraph.runs)
      if (!run.colour?.name.startsWith('#') || run.colour.alpha) run.colour = { name: ink }
  }
  return items
}
