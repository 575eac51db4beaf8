import type { AbstractNode } from '@asciidoctor/core'
import type { Block, Slide } from '@crossdeck/ir'
import { defined } from '../attributes.js'
import type { State } from '../state.js'
import { liftBackground } from './backgrounds.js'
import { liftNotes } from './notes.js'
import { splitAtPageBreaks } from './page-breaks.js'
import { markRawNotes } from './raw-notes.js'

/** A heading's settings and content, before page breaks, notes and backgrounds are sorted out. */
export interface Draft {
  id: string | undefined
  fields: Partial<Slide>
  blocks: Block[]
}

/** Makes a draft's slides: one, and another for each page break. */
export function assemble({ id, fields, blocks }: Draft, node: AbstractNode, state: State): Slide[] {
  const base = id ?? '_slide'
  let background = fields.background
  return splitAtPageBreaks(blocks, state).map((page, index) => {
    const slide: Slide = {
      type: 'slide',
      kind: 'content',
      id: '',
      ...defined(fields),
      background,
      steps: 0,
      blocks: page,
      notes: [],
      footnotes: [],
    }
    slide.id = claimId(base, id !== undefined && index === 0, node, state)
    if (index > 0) Object.assign(slide, continuation(slide))
    const finished = liftBackground(liftNotes(markRawNotes(slide, state)), state)
    background = finished.background
    return defined(finished)
  })
}

function continuation(slide: Slide): Partial<Slide> {
  const common = { continued: true, position: slide.blocks[0]?.position ?? slide.position }
  if (slide.kind !== 'title') return common
  return { ...common, kind: 'content', subtitle: undefined, roles: undefined, state: undefined }
}

/** An id that no other slide has. One that is made up also avoids every id in the document. */
function claimId(base: string, isOwn: boolean, node: AbstractNode, state: State): string {
  const known: object = node.document.catalog.refs
  const isTaken = (id: string) => state.slideIds.has(id) || (!(isOwn && id === base) && Object.hasOwn(known, id))
  let id = base
  for (let count = base === '_slide' ? state.slideIds.size + 1 : 2; isTaken(id); count++) id = `${base}_${count}`
  state.slideIds.add(id)
  return id
}
