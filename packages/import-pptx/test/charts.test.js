import { visit } from '@crossdeck/ir'
import { textOfComment } from '@crossdeck/ir/internal'
import { descendantsOf } from '@crossdeck/office/internal'
import { describe, expect, test } from 'vitest'
import { PICTURE } from '../../../test/support/files.js'
import { parse } from '../../core/src/index.ts'
import { readChart } from '../src/charts/index.ts'
import { powerPointOf, readFrame, slidesIn } from './parts.js'

const ONE = 'Month,Revenue\nJan,"$1,200.50"\nFeb,$900\nMar,$300'
const TWO = 'Month,Revenue,Plan\nJan,412,400\nFeb,,420\nMar,-5,1.5'
const deckOf = (head, data) => `== Chart\n\n[${head},alt=Numbers]\n----\n${data}\n----`
const frameIn = ({ shapes }) => shapes.find(({ kind }) => kind === 'frame')

describe('a chart comes back from our own PowerPoint', () => {
  test.each([
    ['chart%values,bar', ONE],
    ['chart%horizontal%stacked,bar,axis-x-label=When,axis-y-label=Much', TWO],
    ['chart,bar,line=Margin', 'Year,Revenue,Margin\n2023,3 kg,12.5%\n2024,4 kg,7%'],
    ['chart,bar,highlight=Feb', ONE],
    ['chart,bar,highlight=Jan', TWO],
    ['chart,line,highlight=Plan', TWO],
    ['chart,line,highlight=Mar', ONE],
    ['chart%step-series,spline', TWO],
    ['chart%step-series,step', TWO],
    ['chart%stacked,area', TWO],
    ['chart%values%step-series,pie', ONE],
    ['chart,doughnut,highlight=B', 'Kind,Share\nA,58%\nB,42%'],
    ['chart,scatter,highlight=Oslo', 'City,Rain,Sun\nOslo,763,1668\nRome,799,2473\nBonn,700,1500'],
  ])('%s', async (head, data) => {
    const source = deckOf(head, data)
    let written
    visit((await parse(source)).deck, (node) => {
      if (node.type === 'chart') written = node
    })
    const slide = slidesIn(await powerPointOf(source)).at(-1)
    const { position: _position, labelsName: _name, options: _options, ...wanted } = written
    expect(await readChart(frameIn(slide), slide.state)).toEqual([wanted])
    expect([...slide.state.gathered.remarks]).toEqual([])
  })

  test('without the description that was made of its numbers', async () => {
    const slide = slidesIn(await powerPointOf(deckOf('chart', ONE).replace(',alt=Numbers', ''))).at(-1)
    expect(frameIn(slide).alt).toContain('Jan')
    expect((await readChart(frameIn(slide), slide.state))[0]).not.toHaveProperty('alt')
  })

  test('from its workbook, where it has no values of its own', async () => {
    const slide = slidesIn(await powerPointOf(deckOf('chart', TWO)), ({ parts, path }) => {
      for (const { target } of parts.related(path, 'chart'))
        for (const element of descendantsOf(parts.xml(target, 'c:chartSpace')))
          element.children = element.children.filter(({ name }) => !name?.endsWith('Cache'))
    }).at(-1)
    const [chart] = await readChart(frameIn(slide), slide.state)
    expect(chart.labels).toEqual(['Jan', 'Feb', 'Mar'])
    expect(chart.series).toEqual([
      { name: 'Revenue', values: [412, null, -5] },
      { name: 'Plan', values: [400, 420, 1.5] },
    ])
  })
})

// The charts below have no prefix, as some programs write them.
const points = (cells) =>
  cells.map((cell, idx) => (cell === null ? '' : `<pt idx="${idx}"><v>${cell}</v></pt>`)).join('')
const numbers = (name, cells, code = 'General') =>
  `<${name}><numRef><numCache><formatCode>${code}</formatCode>${points(cells)}</numCache></numRef></${name}>`
const series = (name, cells, more = '', code = undefined) =>
  `<ser>${name ? `<tx><v>${name}</v></tx>` : ''}${more}${numbers('val', cells, code)}</ser>`
const dots = (x, y, more = '') => `<ser>${numbers('xVal', x)}${numbers('yVal', y)}${more}</ser>`
const plot = (kind, content, axis = 2) => `<${kind}Chart>${content}<axId val="1"/><axId val="${axis}"/></${kind}Chart>`
const AXES = '<catAx><axId val="1"/></catAx><valAx><axId val="2"/></valAx><valAx><axId val="3"/></valAx>'
const SHOWN = '<dLbls><showVal val="1"/></dLbls>'

function chartOf(plots, { axes = AXES, before = '', head = '', ...options } = {}) {
  const part = `<chartSpace>${before}<chart>${head}<plotArea>${plots}${axes}</plotArea></chart></chartSpace>`
  return readFrame(readChart, (add) => `<c:chart r:id="${add('chart', part).id}"/>`, options)
}
const firstOf = async (...given) => (await chartOf(...given)).blocks[0]
const valuesOf = ({ series }) => series.map(({ values }) => values)

describe('numbers', () => {
  test.each([
    ['General', [0.1 + 0.2, null, 1 / 3], undefined, [0.3, null, 0.33333]],
    ['0%', [0.07, 0.575], '%', [7, 57.5]],
    ['0"%"', [7], '%', [7]],
    ['[$€-407] #,##0.00', [3], '€', [3]],
    ['_("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_);_(@_)', [-3], '$', [-3]],
    ['#,##0\\ "km/h"', [3], 'km/h', [3]],
    ['"$"0.0,,"M"', [2_500_000], '$', [2_500_000]],
    ['"$"0.0"M"', [2.5], 'M$', [2.5]],
    ['0.0E+00', [1e-9], undefined, [1e-9]],
    ['[no code', ['#N/A', 2], undefined, [null, 2]],
  ])('%s', async (code, cells, unit, values) => {
    const [read] = (await firstOf(plot('bar', series('A', cells, '', code)))).series
    expect(read.unit).toBe(unit)
    expect(read.values).toEqual(values.map((value) => value && expect.closeTo(value, 12)))
  })

  test('those that are shown keep the decimals that were seen', async () => {
    const chart = await firstOf(plot('bar3D', series('A', [12.345, 7], SHOWN, '0.0')))
    expect(chart).toMatchObject({ kind: 'bar', showsValues: true, series: [{ values: [12.3, 7] }] })
  })

  test('shares are worked out, and a comment keeps their numbers', async () => {
    const stacked = `<grouping val="percentStacked"/>${series('A', [1, 0])}${series('B', [3, 0])}`
    const { blocks, said } = await chartOf(plot('bar', stacked))
    expect(valuesOf(blocks[0])).toEqual([
      [25, 0],
      [75, 0],
    ])
    expect(blocks.slice(1).map(textOfComment)).toEqual([
      expect.stringMatching(/A: 1, 0$/),
      expect.stringMatching(/B: 3, 0$/),
    ])
    expect(said).toContain('percentages')
    const pie = await firstOf(plot('pie', series('A', [2, 1], '<dLbls><showPercent/></dLbls>')))
    expect(pie).toMatchObject({ showsValues: true, series: [{ values: [67, 33], unit: '%' }] })
  })

  test('too many are thinned out, with a warning', async () => {
    const { blocks, said } = await chartOf(plot('line', series('A', [...Array(12_000).keys()])))
    expect(blocks[0].series[0].values.slice(0, 3)).toEqual([0, 3, 6])
    expect(said).toContain('one in 3')
  })
})

describe('labels', () => {
  test('dates are in order, and written as their axis did', async () => {
    const axes = '<dateAx><axId val="1"/><numFmt formatCode="mmm yyyy" sourceLinked="0"/></dateAx>'
    const line = plot('line', series('A', [2, 1], numbers('cat', [45_323, 45_292], 'm/d/yy')))
    expect(await firstOf(line, { axes })).toMatchObject({
      labels: ['Jan 2024', 'Feb 2024'],
      series: [{ values: [1, 2] }],
    })
    expect((await firstOf(line, { axes, before: '<date1904/>' })).labels[0]).toBe('Jan 2028')
  })

  test('levels are joined', async () => {
    const levels = [
      ['Q3', 'Q4', 'Q1'],
      [2023, null, 2024],
    ]
      .map((level) => `<lvl>${points(level)}</lvl>`)
      .join('')
    const labels = `<cat><multiLvlStrRef><multiLvlStrCache>${levels}</multiLvlStrCache></multiLvlStrRef></cat>`
    expect((await firstOf(plot('bar', series('A', [1, 2, 3], labels)))).labels).toEqual([
      '2023 Q3',
      '2023 Q4',
      '2024 Q1',
    ])
  })

  test('bars on their side keep their order from the top', async () => {
    expect((await firstOf(plot('bar', `<barDir val="bar"/>${series('', [5, 6])}`))).labels).toEqual(['2', '1'])
  })

  test('a lone series gives its name to an automatic title, unless it has none of its own', async () => {
    const named = await firstOf(plot('bar', series('Sales', [1])), { head: '<title/>' })
    expect([named.title, named.series]).toEqual([[{ type: 'text', value: 'Sales' }], [{ values: [1] }]])
    expect(JSON.stringify(await firstOf(plot('bar', series('Series 1', [1])), { head: '<title/>' }))).not.toContain(
      'Series',
    )
  })
})

describe('what we have no chart for', () => {
  const two = series('A', [1, 2]) + series('B', [3, 4])
  test.each([
    [plot('radar', two), ['bar'], 'radar'],
    [plot('stock', two), ['line'], 'stock'],
    [plot('surface3D', two), ['table'], 'surface'],
    [plot('doughnut', two), ['bar'], 'several rings'],
    [plot('pie', series('A', [1, -2])), ['bar'], 'below zero'],
    [plot('bar', two) + plot('line', series('C', [2, 5]), 3), ['bar'], 'have one now'],
    [plot('bar', two) + plot('line', series('C', [200, 500]), 3), ['bar', 'line'], 'two charts'],
    [plot('area', two) + plot('bar', two), ['bar'], 'areas are lines'],
    [plot('bubble', dots([1, 2], [3, 4], numbers('bubbleSize', [5, 6]))), ['scatter', 'raw'], 'one size'],
    [plot('scatter', `<scatterStyle val="lineMarker"/>${dots([1, 2, 9], [3, 4, 5])}`), ['scatter'], 'no longer joined'],
    [plot('line', series('A', [1, 2], '<trendline/>')), ['line', 'raw'], 'trend lines'],
    [plot('bar', series('A', [])), ['raw'], 'does not have its numbers'],
  ])('case %#', async (plots, kinds, words) => {
    const { blocks, said } = await chartOf(plots)
    expect(blocks.map(({ kind, type }) => kind ?? type)).toEqual(kinds)
    expect(said).toContain(words)
  })

  test('joined dots at even distances are a line', async () => {
    const chart = await firstOf(plot('scatter', `<scatterStyle val="lineMarker"/>${dots([10, 20, 30], [3, 4, 5])}`))
    expect(chart).toMatchObject({ kind: 'line', labels: ['10', '20', '30'] })
  })

  test('series of dots keep their own places', async () => {
    const chart = await firstOf(plot('scatter', dots([1, 2], [3, 4]) + dots([5], [6])))
    expect([chart.x.values, ...valuesOf(chart)]).toEqual([
      [1, 2, 5],
      [3, 4, null],
      [null, null, 6],
    ])
  })

  test('a chart that came by categories comes whole', async () => {
    const { blocks, said } = await chartOf(plot('bar', two), { clicks: 2 })
    expect(blocks[0].partSteps).toBeUndefined()
    expect(said).toContain('now come whole')
  })

  test.each([
    ['funnel', PICTURE, 'chart'],
    ['treemap', undefined, 'chart'],
    ['waterfall', undefined, 'table'],
    ['waterfall', PICTURE, 'image'],
  ])('%s', async (layout, fallback, type) => {
    const part = `<chartSpace><chartData><data id="0"><strDim><lvl><pt idx="0">Leads</pt></lvl></strDim>
      <numDim><lvl><pt idx="0">70</pt></lvl></numDim></data></chartData><chart><plotArea><plotAreaRegion>
      <series layoutId="${layout}"><dataId val="0"/></series></plotAreaRegion></plotArea></chart></chartSpace>`
    const { blocks, said } = await readFrame(readChart, (add) => `<cx:chart r:id="${add('chartEx', part).id}"/>`, {
      fallback,
    })
    expect(blocks[0].type).toBe(type)
    if (type !== 'image') expect(JSON.stringify(blocks[0])).toMatch(/Leads.*70/)
    expect(said).not.toBe('')
  })
})
