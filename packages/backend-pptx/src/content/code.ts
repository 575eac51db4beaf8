import { colourInlines, terminalInk, terminalStyleOf, textOf } from '@crossdeck/highlight/internal'
import type { Code, Inline } from '@crossdeck/ir'
import { isStretched } from '@crossdeck/ir/internal'
import type { Item, Run } from '../model.js'
import { runsOf } from './inlines.js'
import type { Setting } from './setting.js'
import { outOfLists, paragraphOf } from './text.js'

export function listing(
  { inlines, language, firstLine, focus = [], roles = [], options = [] }: Omit<Code, 'type' | 'kind'>,
  outer: Setting,
): Item {
  const setting = { ...outOfLists(outer), align: 'left' as const, cues: [] }
  const report = (message: string) => setting.context.warn('unknown-language', message, setting.position)
  const tokens = language ? setting.highlighter.tokenize(textOf(inlines), language, report) : undefined
  const lines: Run[][] = [[]]
  for (const run of codeRuns(tokens ? colourInlines(inlines, tokens) : inlines, setting)) {
    for (const [index, text] of run.text.split('\n').entries()) {
      if (index > 0) lines.push([])
      if (text) lines.at(-1)?.push({ ...run, text })
    }
  }
  const digits = String((firstLine ?? 1) + lines.length - 1).length
  const paragraphs = lines.map((runs, index) => {
    const number = firstLine
      ? [
          {
            text: `${String(firstLine + index).padStart(digits)}  `,
            isMonospace: true,
            colour: { name: setting.ink, alpha: 0.55 },
          },
        ]
      : []
    const lit = focus.flatMap(({ lines: ranges, step = 0 }, group) => {
      const isAll = ranges.length === 1 && ranges[0]?.from === 1 && ranges[0].to >= lines.length
      return !isAll && ranges.some(({ from, to }) => from <= index + 1 && index + 1 <= to)
        ? { from: step, until: focus[group + 1]?.step ?? Infinity }
        : []
    })
    return paragraphOf([...number, ...runs], setting, { gap: 0, lit, size: outer.style.size })
  })
  const { panel, isDark } = outer.scene.colours
  const band = { ...outer.scene.colours.legible({ name: 'accent1' }), alpha: isDark ? 0.26 : 0.16 }
  const fitting = { keepsLines: options.includes('nowrap'), isStretched: isStretched({ roles }) }
  return { kind: 'text', paragraphs, frame: { fill: panel }, band, isCode: true, ...fitting, cues: outer.cues }
}

/** The runs of some code, with the styles that a terminal gave it. */
function codeRuns(inlines: Inline[], setting: Setting): Run[] {
  if (!inlines.some(terminalStyleOf)) return runsOf(inlines, setting, { isMonospace: true }, true)
  return inlines.flatMap((node) => {
    const style = terminalStyleOf(node) ?? {}
    const { color: _color, backgroundColor: highlight, ...lettering } = style
    const ink = terminalInk(style, setting.scene.colours.isDark ? 'dark' : 'light')
    return runsOf(
      [node],
      setting,
      { isMonospace: true, ...lettering, highlight, colour: ink ? { name: ink } : undefined },
      true,
    )
  })
}
