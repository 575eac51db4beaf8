import { readFileSync } from 'node:fs'
import path from 'node:path'
import { parse } from 'crossdeck'
import { alignmentOf, columnsOf } from 'crossdeck/ir'
import { expect, test } from 'vitest'
import { BACKENDS, openDeck } from './support/browser.js'
import { ROOT } from './support/files.js'

test("the page sets columns and alignment as the IR's answers say", async () => {
  const css = ['base/shares.css', 'blocks/layout.css']
    .map((file) => readFileSync(path.join(ROOT, 'packages/html/src/styles', file), 'utf8'))
    .join('')
  const widths = [...css.matchAll(/^\.(is-[\w-]+) \{\n {2}--share/gm)].map(([, role]) => `column.${role}`)
  const alignments = [...new Set(css.match(/(?<=\.)(?:has-)?text-\w+/g))]
  const source = `[.columns%nofit]\n== A\n\n${[...widths, ...alignments].map((role) => `[.${role}]\nx`).join('\n\n')}`
  const { rows } = columnsOf((await parse(source)).deck.slides[0])
  const boxes = await (await openDeck(source, BACKENDS[1])).locator('.paragraph').evaluateAll((all) =>
    all.map((box) => ({
      top: box.offsetTop,
      // A share includes its part of the gaps.
      share: (box.offsetWidth + 40) / (box.parentElement.offsetWidth + 40),
      align: getComputedStyle(box).textAlign,
    })),
  )
  const tops = [...new Set(boxes.map(({ top }) => top))]
  expect([widths.length, alignments.length]).toEqual([10, 9])
  expect(boxes.map(({ top, share, align }) => [tops.indexOf(top), share, align])).toEqual(
    rows.flatMap((row, index) =>
      row.map(({ block, share }) => [index, expect.closeTo(share, 2), alignmentOf(block) ?? 'start']),
    ),
  )
})
