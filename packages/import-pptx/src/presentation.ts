import { build } from '@crossdeck/ir'
import type { FileNames, Import } from '@crossdeck/ir/internal'
import { at, listedIn, named } from '@crossdeck/office/internal'
import { readChart } from './charts/index.js'
import { Clicks } from './clicks.js'
import { readDrawing } from './drawing/index.js'
import { latexOf } from './math/index.js'
import { openPresentation } from './open.js'
import { readObject, readPicture } from './pictures/index.js'
import { contentOfFrame, shapesOn } from './shapes.js'
import { slideAt } from './sheet.js'
import { readSmartArt } from './smart-art/index.js'
import type { Gathered, State } from './state.js'

export async function readPowerPoint(bytes: Uint8Array, file: string, names: FileNames): Promise<Import> {
  const design = openPresentation(bytes, file)
  const gathered: Gathered = { file, names, files: [], paths: new Map(), diagnostics: [], remarks: new Map() }
  const slides = []
  for (const path of listedIn(at(design.presentation, 'p:sldIdLst'), design.parts, design.main, 'slide')) {
    const sheet = slideAt(path, design)
    const number: number = slides.length + 1
    const state: State = {
      gathered,
      sheet,
      number,
      name: `slide ${number}`,
      clicks: new Clicks(sheet.xml),
      paper: named('bg1', sheet.theme.palette),
    }
    const shapes = shapesOn(sheet)
    const blocks = await readDrawing(
      shapes.filter(({ kind }) => kind !== 'frame'),
      state,
    )
    for (const shape of shapes) {
      const content = contentOfFrame(shape)?.name
      if (shape.kind === 'picture') blocks.push(...(await readPicture(shape, state)))
      if (shape.kind === 'frame' && content !== 'a:tbl')
        blocks.push(
          ...(await (content === 'c:chart' ? readChart : content === 'dgm:relIds' ? readSmartArt : readObject)(
            shape,
            state,
          )),
        )
      for (const { math } of shape.text?.paragraphs.flatMap(({ runs }) => runs) ?? [])
        if (math) blocks.push({ type: 'math', notation: 'latex', formula: latexOf(math) })
    }
    slides.push(build.slide(state.name, blocks))
  }
  return { deck: build.deck(slides), files: gathered.files, diagnostics: gathered.diagnostics, summary: [] }
}
