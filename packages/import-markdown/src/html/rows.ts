// Blocks side by side, and blocks as one.
import { type Block, type Container, mapAll } from '@crossdeck/ir'
import { SHARES, textOfComment } from '@crossdeck/ir/internal'
import type { State } from './state.js'

export interface Cell {
  blocks: Block[]
  /** Its part of the row's width. */
  share?: number
}

export const isShown = (block: Block): boolean => textOfComment(block) === undefined

/** Where a comment cannot stand, it waits for the next place. */
export const shownIn = (blocks: Block[], { remarks }: State): Block[] =>
  mapAll(blocks, (node) => (node.type === 'raw' && !isShown(node) && remarks.push(node) ? [] : undefined))

const MOST_IN_ROW = 5

/** How many stand in a row, if they are spread evenly over as few rows as can hold them. */
export const evenRowOf = (count: number): number => Math.ceil(count / Math.ceil(count / MOST_IN_ROW))

export const openBlock = (blocks: Block[], extra: Partial<Container> = {}): Container => ({
  type: 'container',
  kind: 'open',
  blocks,
  ...extra,
})

export const withRoles = <Node extends Block>(block: Node, roles: string[]): Node =>
  roles.length > 0 && isShown(block) ? { ...block, roles: [...new Set([...(block.roles ?? []), ...roles])] } : block

/** One block for all of them. A lone one serves if it is simple, as a list or table gives roles a meaning of its own. */
export function asOne(blocks: Block[]): Block {
  const [only, other] = blocks
  const serves =
    only &&
    !other &&
    ['paragraph', 'image', 'container'].includes(only.type) &&
    !only.roles?.some((role) => /^(?:columns?|cards|r-stack)$/.test(role))
  return serves ? only : openBlock(blocks)
}

/** The nearest role for each share. The widest column takes what is left, and equal ones need none. */
function widthRolesOf(row: Cell[]): string[][] {
  const shares = row.map(({ share }) => share ?? Number.NaN)
  const known = shares.filter((share) => share > 0)
  if (known.length === row.length && Math.max(...known) - Math.min(...known) < 0.11) return []
  const rest = known.length === row.length ? shares.indexOf(Math.max(...known)) : -1
  return shares.map((share, at) => {
    const nearest = [...SHARES]
      .filter(([, part]) => part < 1)
      .sort(([, a], [, b]) => Math.abs(a - share) - Math.abs(b - share))
    return share > 0 && at !== rest ? nearest.slice(0, 1).map(([role]) => role) : []
  })
}

/** A cell with nothing in it is only a gap. */
export function inRows(cells: Cell[], perRow: number): Block[] {
  const blocks: Block[] = []
  for (let start = 0; start < cells.length; start += perRow) {
    const row = cells.slice(start, start + perRow).filter((cell) => cell.blocks.length > 0)
    const widths = widthRolesOf(row)
    const columns = row.map((cell, at) => withRoles(asOne(cell.blocks), ['column', ...(widths[at] ?? [])]))
    const isRow = row.filter((cell) => cell.blocks.some(isShown)).length > 1
    blocks.push(...(isRow ? [openBlock(columns, { roles: ['columns'] })] : row.flatMap((cell) => cell.blocks)))
  }
  return blocks
}
