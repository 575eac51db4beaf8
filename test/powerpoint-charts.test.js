import { strToU8 } from 'fflate'
import { describe, expect, test } from 'vitest'
import { all, attributesOf, boxOf, faultsOf, linesOf, openPackage, sdkFaultsOf, toPptx } from './support/pptx.js'
import { BODY, onTemplate, solid, TITLE, templateFiles } from './support/templates.js'

const CATCH = 'Month,Cod,Hake\nJan,412,400\nFeb,,420\nMar,471,440'
const SHARES = 'Fish,Share\nCod,60%\nHake,25%\nSole,15%'
const block = (words, data = CATCH) => `[chart${words}]\n----\n${data}\n----\n`
const rows = (count, make) => `Name,Cost\n${Array.from({ length: count }, (_, index) => make(index)).join('\n')}`
const wordOf = (index) => `Port${String.fromCharCode(97 + (index % 26), 97 + Math.floor(index / 26))}`

const valuesOf = (element, name) => attributesOf(element, name).map(({ val }) => val)
const textsOf = (element, name) => all(element, name).map(({ children }) => children.join(''))
const child = (element, name) => element.children.find((each) => each.name === name)
const fillOf = (element) => child(child(element, 'c:spPr'), 'a:solidFill').children[0]
const fillsOf = (chart, name = 'c:ser') => all(chart, name).map((each) => fillOf(each).attributes.val)

/** Each chart of a file, with its workbook. */
const chartsIn = (file) =>
  file.slides
    .flatMap(({ part }) => file.related(part).filter(({ kind }) => kind === 'chart'))
    .map(({ target }) => ({
      ...file.xml(target),
      path: target,
      book: openPackage(file.parts[file.related(target)[0].target]),
    }))

async function build(body, header = '') {
  const file = await toPptx(`${header}\n\n== Title\n\n${body}`)
  const warnings = file.diagnostics.filter(({ severity }) => severity === 'warning').map(({ message }) => message)
  return { ...file, warnings, slide: file.slides.at(-1), chart: chartsIn(file)[0] }
}

const cellsOf = (book, sheet = 1) =>
  Object.fromEntries(
    all(book.xml(`xl/worksheets/sheet${sheet}.xml`), 'c').map((cell) => [
      cell.attributes.r,
      cell.attributes.t === 'inlineStr' ? textsOf(cell, 't')[0] : Number(textsOf(cell, 'v')[0]),
    ]),
  )

const EVERY_KIND = [
  block('%values%step-series%step,bar,line=Hake,highlight=Mar,axis-x-label=Month,axis-y-label=Tonnes'),
  block('%values,bar,line=Margin', 'Year,Margin,Sales\n2023,12%,$400\n2024,18%,$520'),
  block('%values%horizontal%stacked,bar'),
  block('%values%stacked%step-series,step,highlight=Jan'),
  block('%values,scatter', 'Port,Boats,Catch\nHull,12,400\nWick,25,620'),
  block(
    '%values,pie',
    rows(12, (index) => `${wordOf(index)},${Math.max(400 >> index, 1)}`),
  ),
  ...['line', 'spline', 'area'].map((kind) => block(`%values,${kind},highlight=Mar`)),
  ...['pie', 'doughnut'].map((kind) => block(`%values%step-series,${kind}`, SHARES)),
].map((chart) => `== Chart\n\n${chart}`)

describe('the file', () => {
  test("has nothing that Microsoft's validator objects to, nor have its workbooks", { timeout: 120_000 }, async () => {
    const file = await toPptx(EVERY_KIND.join('\n'))
    const charts = chartsIn(file)
    expect(charts).toHaveLength(EVERY_KIND.length)
    expect([await sdkFaultsOf(file), faultsOf(file)]).toEqual([[], []])
    for (const { book } of [charts[1], charts[3]]) expect(await sdkFaultsOf(book, 'xlsx')).toEqual([])
  })

  test('repeats in each chart just what the cells that it names hold', async () => {
    for (const chart of chartsIn(await toPptx(EVERY_KIND.join('\n')))) {
      const references = [...all(chart, 'c:numRef'), ...all(chart, 'c:strRef')]
      expect(references.length).toBeGreaterThan(2)
      for (const reference of references) {
        const [, sheet, column, first] = /^(\w+)!\$(\w+)\$(\d+)/.exec(textsOf(reference, 'c:f')[0])
        const cells = cellsOf(chart.book, sheet === 'Sheet1' ? 1 : 2)
        const points = all(reference, 'c:pt')
        expect(points.flatMap((point) => textsOf(point, 'c:v'))).toEqual(
          points.map(({ attributes: { idx } }) => String(cells[`${column}${Number(first) + Number(idx)}`])),
        )
      }
    }
  })

  test('has the same bytes each time', async () => {
    const [one, other] = await Promise.all([1, 2].map(() => toPptx(EVERY_KIND.join('\n'))))
    expect(Buffer.from(one.bytes).equals(other.bytes)).toBe(true)
  })
})

describe('the workbook', () => {
  test('has a gap as no cell', async () => {
    const { chart } = await build(block(',line,y=Cod'))
    expect(cellsOf(chart.book)).toEqual({ A1: 'Month', B1: 'Cod', A2: 'Jan', B2: 412, A3: 'Feb', A4: 'Mar', B4: 471 })
    expect(attributesOf(all(chart, 'c:val')[0], 'c:pt')).toEqual([{ idx: '0' }, { idx: '2' }])
    expect(valuesOf(chart, 'c:dispBlanksAs')).toEqual(['gap'])
  })

  test('keeps text as text', async () => {
    const { chart } = await build(block('', 'Item,@Cost\n=1+1,1\n<b>R&D</b>,2\n007,3\na_x0041_,4'))
    expect(cellsOf(chart.book)).toMatchObject({
      B1: '@Cost',
      A2: '=1+1',
      A3: '<b>R&D</b>',
      A4: '007',
      A5: 'a_x005F_x0041_',
    })
    expect(all(chart.book.xml('xl/worksheets/sheet1.xml'), 'f')).toEqual([])
  })

  test.each([
    ['en', '"$1,200.50"', 1200.5, '"$"#,##0.0'],
    ['de', '"1.200,25 €"', 1200.25, '#,##0.00"\u00a0€"'],
    ['en', '12.5%', 0.125, '#,##0.0%'],
    ['de', '7%', 0.07, '#,##0"\u00a0"%'],
  ])('in %s has %s as %d with the format %s', async (language, cell, value, format) => {
    const { chart } = await build(block('', `A,B\nx,${cell}`), `:lang: ${language}`)
    expect(cellsOf(chart.book).B2).toBe(value)
    expect(attributesOf(chart.book.xml('xl/styles.xml'), 'numFmt')[0].formatCode).toBe(`${format};"−"${format}`)
  })

  test('has percent as it is written where the axis has other units too', async () => {
    const { chart } = await build(block(',line', 'A,B,C\nx,12%,$10\ny,14%,$20'))
    expect(cellsOf(chart.book).B2).toBe(12)
    expect(textsOf(chart, 'c:formatCode')[0]).toMatch(/^#,##0"%";/)
  })

  test('works out the steps of a step chart from the data', async () => {
    const { chart } = await build(block('%stacked,step', 'A,B,C\nx,1,10\ny,4,20'))
    expect(cellsOf(chart.book, 2)).toMatchObject({ A2: 0.5, A3: 1.5, D2: 11, D3: 24, E2: 0, E3: -13 })
    expect(textsOf(chart.book.xml('xl/worksheets/sheet2.xml'), 'f')).toContain(
      'IF(ISNUMBER(Sheet1!$C$3),SUM(Sheet1!$B$3:$C$3),NA())',
    )
    expect(valuesOf(chart, 'c:errDir')).toEqual(['x', 'y', 'x', 'y'])
  })
})

describe('the kind', () => {
  const groupsOf = (chart) =>
    all(chart, 'c:plotArea')[0]
      .children.map(({ name }) => name.slice(2))
      .filter((name) => /Chart|Ax/.test(name))

  test.each([
    ['bar', 'barChart catAx valAx'],
    ['bar,line=Cod', 'barChart lineChart catAx valAx'],
    ['spline', 'lineChart catAx valAx'],
    ['step', 'lineChart scatterChart catAx valAx'],
    ['area', 'areaChart catAx valAx'],
    ['pie,y=Hake', 'pieChart'],
    ['doughnut,y=Hake', 'doughnutChart'],
    ['scatter', 'scatterChart valAx valAx'],
  ])('%s is %s', async (words, groups) =>
    expect(groupsOf((await build(block(`,${words}`))).chart).join(' ')).toBe(groups),
  )

  test('a line in another unit has its own axis at the right', async () => {
    const { chart } = await build(EVERY_KIND[1])
    const [bars, line] = ['c:barChart', 'c:lineChart'].map((name) => valuesOf(all(chart, name)[0], 'c:axId'))
    expect(new Set([...bars, ...line]).size).toBe(4)
    const second = all(chart, 'c:valAx').find((axis) => valuesOf(axis, 'c:axId')[0] === line[1])
    expect([valuesOf(second, 'c:crosses'), attributesOf(second, 'c:numFmt')[0].formatCode]).toEqual([
      ['max'],
      '#,##0%;"−"#,##0%',
    ])
  })

  test('bars on their side start at the top', async () => {
    const { chart } = await build(block('%horizontal%stacked'))
    expect(['c:barDir', 'c:grouping', 'c:overlap'].flatMap((name) => valuesOf(chart, name))).toEqual([
      'bar',
      'stacked',
      '100',
    ])
    expect(valuesOf(all(chart, 'c:catAx')[0], 'c:orientation')).toEqual(['maxMin'])
    expect(attributesOf(all(chart, 'c:valAx')[0], 'a:bodyPr')[0].rot).toBe('0')
  })

  test.each([
    ['bar', '98,99', ['0'], []],
    ['bar', '-98,-99', [], ['0']],
    ['bar', '-98,99', [], []],
    ['line', '98,99', [], []],
  ])('the axis of a %s chart of %s is fixed only at zero', async (kind, numbers, min, max) => {
    const { chart } = await build(
      block(
        `,${kind}`,
        rows(2, (index) => `${wordOf(index)},${numbers.split(',')[index]}`),
      ),
    )
    expect([valuesOf(chart, 'c:min'), valuesOf(chart, 'c:max')]).toEqual([min, max])
  })

  test('an area says that PowerPoint closes its gaps', async () =>
    expect((await build(block(',area'))).warnings).toEqual([expect.stringContaining('draws an empty cell as zero')]))
})

describe('labels', () => {
  test.each([
    ['bar', ['outEnd']],
    ['bar%stacked', ['ctr']],
    ['area', []],
    ['doughnut,y=Hake', []],
    ['pie,y=Hake', ['outEnd']],
  ])('of %s have only positions that PowerPoint takes', async (words, positions) => {
    const { chart } = await build(block(`%values,${words}`))
    expect([...new Set(valuesOf(chart, 'c:dLblPos'))]).toEqual(positions)
    expect(valuesOf(chart, 'c:showVal')).toContain('1')
  })

  test('name the slices in place of a legend', async () => {
    const { chart } = await build(block(',pie', SHARES))
    expect([valuesOf(chart, 'c:showCatName'), valuesOf(chart, 'c:showVal'), all(chart, 'c:legend')]).toEqual([
      ['1'],
      ['0'],
      [],
    ])
  })

  test('of a doughnut leave its ring only if they do not fit there', async () => {
    const movedIn = async (data) =>
      all((await build(block(',doughnut', data))).chart, 'c:dLbl').filter((label) => child(label, 'c:layout')).length
    expect([await movedIn(SHARES), await movedIn(SHARES.replace('Sole', 'Lemon sole and others'))]).toEqual([0, 3])
  })

  test('of points come from the sheet', async () => {
    const { chart } = await build(EVERY_KIND[4])
    expect([textsOf(chart, 'c15:f'), all(chart, 'c:dLbl').flatMap(linesOf)]).toEqual([
      ['Sheet1!$A$2:$A$3'],
      ['Hull: 400', 'Wick: 620'],
    ])
  })

  test('in a cloud of points name only the highlight', async () => {
    const cloud = rows(30, (index) => `${wordOf(index)},${index},${index % 7}`).replace('Cost', 'Boats,Cost')
    const { chart } = await build(block(',scatter,highlight=Portca', cloud))
    expect([all(chart, 'c:dLbl').flatMap(linesOf), all(chart, 'c15:showDataLabelsRange').length]).toEqual([
      ['Portca'],
      1,
    ])
  })

  test('of lines that meet keep apart, and one that has no space is reported', async () => {
    const { chart, warnings } = await build(block('%values,line', 'A,B,C,D\nx,50,50,50\ny,10,50,90'))
    const first = all(chart, 'c:dLbl').filter((label) => valuesOf(label, 'c:idx')[0] === '0')
    expect(first.map((label) => [...valuesOf(label, 'c:dLblPos'), ...valuesOf(label, 'c:delete')])).toEqual([
      ['b'],
      ['1'],
    ])
    expect(warnings).toEqual([expect.stringContaining('no space for 1 of the values')])
  })

  test.each([
    ['few', rows(4, (index) => `${wordOf(index)},1`), undefined, false, []],
    ['long', rows(8, (index) => `Sales in ${wordOf(index)} and around,1`), '0', false, []],
    ['many', rows(30, (index) => `${wordOf(index)},1`), '-2700000', false, []],
    ['too many', rows(90, (index) => `${wordOf(index)},1`), '-2700000', true, [/only \d+ of the 90 labels/]],
    ['years', rows(90, (index) => `${1930 + index},1`), undefined, true, []],
    [
      'too long',
      rows(20, (index) => `${wordOf(index)} ${'and so on '.repeat(9)},1`),
      '-2700000',
      false,
      [/19 more are too long/],
    ],
  ])('that are %s wrap, slant or thin out', async (_, data, turn, isThinned, said) => {
    const { chart, warnings } = await build(block('', data))
    const [axis] = all(chart, 'c:catAx')
    expect([attributesOf(axis, 'a:bodyPr')[0].rot, valuesOf(axis, 'c:tickLblSkip')[0] > 1]).toEqual([turn, isThinned])
    expect(warnings).toEqual(said.map((pattern) => expect.stringMatching(pattern)))
    expect(Math.min(...attributesOf(chart, 'a:defRPr').map(({ sz }) => sz))).toBeGreaterThanOrEqual(1350)
  })
})

describe('colours', () => {
  const accentsOf = (file) =>
    valuesOf(all(file.xml('ppt/theme/theme1.xml'), 'a:clrScheme')[0], 'a:srgbClr').slice(4, 10)
  const CODE = '[source,js]\nconst a = 1\n\nTIP: b\n\n'

  test("are the theme's accents, and code keeps its own", async () => {
    const [plain, file] = [await build(CODE), await build(CODE + block(''))]
    expect(fillsOf(file.chart)).toEqual(['accent1', 'accent2'])
    expect(accentsOf(file)).not.toEqual(accentsOf(plain))
    expect(valuesOf(plain.slide, 'a:schemeClr')).toEqual(expect.arrayContaining(['accent2', 'accent3']))
    expect(valuesOf(file.slide, 'a:srgbClr')).toEqual(expect.arrayContaining(accentsOf(plain).slice(1, 3)))
    expect(valuesOf(file.slide, 'a:schemeClr').filter((name) => /accent[2-6]/.test(name))).toEqual([])
  })

  test('on a dark slide are those of the dark theme', async () => {
    const { chart } = await build(`[background-color=black]\n== Dark\n\n${block('')}`)
    expect(fillsOf(chart)).toEqual(accentsOf(await build(block(''), ':slides-theme: dark')).slice(0, 2))
    expect(attributesOf(chart, 'c:clrMapOvr')).toMatchObject([{ tx1: 'lt1' }])
  })

  test('give the highlight the accent, and the rest a grey of the theme', async () => {
    const { chart } = await build(block(',bar,y=Hake,highlight=Feb'))
    expect([fillsOf(chart), fillsOf(chart, 'c:dPt'), valuesOf(all(chart, 'c:dPt')[0], 'c:idx')]).toEqual([
      ['tx1'],
      ['accent1'],
      ['1'],
    ])
    expect(Number(valuesOf(fillOf(all(chart, 'c:ser')[0]), 'a:lumOff')[0])).toBeGreaterThan(50_000)
  })
})

describe('on a template', () => {
  const layouts = [{ name: 'Content', shapes: [TITLE, BODY] }]

  test("an accent that is the slide's background is skipped, and the font is the body's", async () => {
    const files = templateFiles([{ layouts, background: solid('accent1') }])
    const [chart] = chartsIn(await onTemplate(files, `== A\n\n${block('')}`))
    const fills = all(chart, 'c:ser').map(fillOf)
    expect(fills.map(({ name }) => name)).toEqual(['a:schemeClr', 'a:schemeClr'])
    expect(fills.filter(({ attributes, children }) => attributes.val === 'accent1' && children.length === 0)).toEqual(
      [],
    )
    expect(new Set(attributesOf(chart, 'a:latin').map(({ typeface }) => typeface))).toEqual(new Set(['Verdana']))
  })

  test('its own charts and workbooks stay', async () => {
    const [own, book] = ['ppt/charts/Chart1.xml', 'ppt/embeddings/Microsoft_Excel_Sheet1.xlsx']
    const extras = [
      ['ppt/slideMasters/slideMaster1.xml', 'chart', own, '<own/>'],
      [own, 'package', book, strToU8('own')],
    ]
    const file = await onTemplate(templateFiles([{ layouts }], { extras }), `== A\n\n${block('')}`)
    expect([file.text(own), file.text(book), chartsIn(file)[0].path]).toEqual([
      '<own/>',
      'own',
      'ppt/charts/chart2.xml',
    ])
  })
})

describe('steps', () => {
  const clicksOf = (slide) =>
    child(all(slide, 'p:seq')[0].children[0], 'p:childTnLst').children.map((click) =>
      all(click, 'p:animEffect').map((effect) => {
        const { bldStep = 'whole', seriesIdx, categoryIdx } = attributesOf(effect, 'a:chart')[0] ?? {}
        return [bldStep, ...[seriesIdx, categoryIdx].filter((index) => index >= 0)].join(' ')
      }),
    )

  test.each([
    ['%step-series', [['series 0'], ['series 1']], { bld: 'series', animBg: '0' }],
    ['%step-series,bar,line=Cod', [['series 1'], ['series 0']], { bld: 'series', animBg: '0' }],
    [
      '%step-series,step',
      [
        ['series 0', 'series 2'],
        ['series 1', 'series 3'],
      ],
      { bld: 'series', animBg: '0' },
    ],
    ['%step-series%step', [['gridLegend'], ['series 0'], ['series 1']], { bld: 'series', animBg: '1' }],
    ['%step-series,pie,y=Hake', [['category 0'], ['category 1'], ['category 2']], { bld: 'category', animBg: '0' }],
    ['%step', [['whole']], undefined],
  ])('of %s', async (words, clicks, how) => {
    const { slide } = await build(block(words))
    expect([clicksOf(slide), attributesOf(slide, 'a:bldChart')[0]]).toEqual([clicks, how])
    expect(attributesOf(slide, 'p:bldGraphic').map(({ grpId }) => grpId)).toEqual(['0'])
  })

  test('a chart in a card is in no group, within which nothing could be animated', async () => {
    const { slide } = await build(`[.cards]\n== Cards\n\n${block('%step-series')}\n${block('')}`)
    expect([all(slide, 'p:graphicFrame').length, all(slide, 'p:grpSp').length, clicksOf(slide).length]).toEqual([
      2, 0, 2,
    ])
  })
})

describe('on its slide', () => {
  const frameOf = async (body) => boxOf(all((await build(body)).slide, 'p:graphicFrame')[0])

  test('it takes the space that is left, or what its author gives it', async () => {
    const [alone, withText] = [await frameOf(block('')), await frameOf(`* One\n* Two\n\n${block('')}`)]
    expect([alone.width > 1100, alone.height > 450, withText.y > alone.y + 80]).toEqual([true, true, true])
    expect(withText.y + withText.height).toBeLessThanOrEqual(alone.y + alone.height + 1)
    expect(await frameOf(block(',bar,500,300'))).toMatchObject({ x: 390, width: 500, height: 300 })
  })

  test('below much text it goes to another slide, and is not squeezed', async () => {
    const { slides, slide } = await build(`${'* Point\n'.repeat(14)}\n${block('')}`)
    expect([slides.length, boxOf(all(slide, 'p:graphicFrame')[0]).height >= 180]).toEqual([2, true])
  })

  test('its title is a caption below it, and with its data its alt text', async () => {
    const { slide } = await build(`.Landed\n${block('')}`)
    const [frame, caption] = all(slide, 'p:spTree')[0].children.slice(-2)
    expect(linesOf(caption)).toEqual(['Figure 1. Landed'])
    expect(attributesOf(frame, 'p:cNvPr')[0].descr).toBe(
      'Landed; Month, Cod, Hake; Jan, 412, 400; Feb, –, 420; Mar, 471, 440',
    )
    expect(attributesOf((await build(block(',alt=Rising'))).slide, 'p:cNvPr').at(-1).descr).toBe('Rising')
  })

  test('in the notes or in a cell it is its table', async () => {
    const noted = await build(`[.notes]\n====\n${block('')}====`)
    const inCell = await build(`[cols=1a]\n|===\n|\n${block('')}|===`)
    expect([noted.chart, inCell.chart, noted.warnings]).toEqual([undefined, undefined, []])
    for (const holder of [noted.slide.notes, inCell.slide]) expect(linesOf(holder)).toContain('471')
    expect(inCell.warnings).toEqual([expect.stringContaining('a chart in a cell is shown as a table')])
  })
})
