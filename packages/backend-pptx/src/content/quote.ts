import type { Inline, Quote } from '@crossdeck/ir'
import { TEXT_SIZES } from '@crossdeck/ir/internal'
import type { Item } from '../model.js'
import { itemsOf } from './blocks.js'
import { type Setting, styled } from './setting.js'
import { flowOf, framed, outOfLists, plain } from './text.js'

export function quote(node: Quote, outer: Setting): Item {
  const setting = outOfLists(outer)
  const asLines = (inlines: Inline[]): Inline[] =>
    inlines.flatMap((each) =>
      each.type === 'text'
        ? each.value
            .split('\n')
            .flatMap((line, index) => (index ? [{ type: 'lineBreak' as const }, plain(line)] : plain(line)))
        : each,
    )
  const blocks = node.blocks.map((block) =>
    node.kind === 'verse' && block.type === 'paragraph' ? { ...block, inlines: asLines(block.inlines) } : block,
  )
  const source = [node.attribution, node.citation].flatMap((part, index) =>
    part ? [plain(index && node.attribution ? ', ' : '\u2014 '), ...part] : [],
  )
  return framed(
    [
      ...itemsOf(blocks, styled(setting, { size: TEXT_SIZES.quote })),
      ...flowOf(source, setting, { size: TEXT_SIZES.attribution }),
    ],
    { bar: setting.scene.colours.legible({ name: setting.accent }) },
    outer,
  )
}
