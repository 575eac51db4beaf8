// crossdeck's master and layouts, as a template like any other.
import type { Scheme } from '@crossdeck/ir'
import type { Box } from '../model.js'
import { Package, presentationType } from '../package.js'
import { fill, geometry, groupOf, transform } from '../write/drawing.js'
import { centipoints, emu, NAMESPACES, type Xml, x } from '../xml.js'
import { colourMap, THEME_TYPE, theme } from './own-theme.js'

const HEIGHT = 720
/** The size of text at each level, and how far a level is indented, in ems. */
const BODY_SIZES = [32, 28, 24, 24, 24, 24, 24, 24, 24]
export const INDENT = 1.15

interface Place {
  type?: string
  idx?: number
  box?: Box
  anchor?: string
  size?: number
  align?: string
  /** Text that is no list, and muted. */
  isAside?: boolean
}

const PROMPTS: Record<string, string> = {
  title: 'Title',
  ctrTitle: 'Title',
  subTitle: 'Subtitle',
  ftr: 'Footer',
  sldNum: 'Number',
  sldImg: 'Slide',
}

export function placeholder({ type, idx, box, anchor, size, align, isAside }: Place, index: number): Xml {
  const name = PROMPTS[type ?? ''] ?? 'Text'
  const style =
    size &&
    x(
      'a:lvl1pPr',
      { marL: 0, indent: 0, algn: align },
      x('a:buNone'),
      x(
        'a:defRPr',
        { sz: centipoints(size) },
        isAside && fill({ name: 'tx2' }),
        x('a:latin', { typeface: type && /^(?:ctrT|t)itle$/.test(type) ? '+mj-lt' : '+mn-lt' }),
      ),
    )
  const body = x('a:bodyPr', box && { lIns: 0, tIns: 0, rIns: 0, bIns: 0, anchor }, box && x('a:normAutofit'))
  const prompt =
    type === 'sldNum'
      ? x('a:fld', { id: SLIDE_NUMBER, type: 'slidenum' }, x('a:t', {}, '\u2039#\u203a'))
      : x('a:r', {}, x('a:t', {}, name))
  return x(
    'p:sp',
    {},
    x(
      'p:nvSpPr',
      {},
      x('p:cNvPr', { id: index + 2, name }),
      x('p:cNvSpPr', {}, x('a:spLocks', { noGrp: true })),
      x('p:nvPr', {}, x('p:ph', { type, idx })),
    ),
    x('p:spPr', {}, box && [transform(box), geometry('rect')]),
    type !== 'sldImg' && x('p:txBody', {}, body, x('a:lstStyle', {}, style || undefined), x('a:p', {}, prompt)),
  )
}

/** Any id will do for a field, as long as it has this form. */
export const SLIDE_NUMBER = '{5C0A1D7E-3B52-4E19-9D44-0C6B7A2F8E31}'

function textStyles(): Xml {
  const font = (size: number, kind: string, isBold = false) =>
    x(
      'a:defRPr',
      { sz: centipoints(size), b: isBold },
      fill({ name: 'tx1' }),
      ['latin', 'ea', 'cs'].map((script) =>
        x(`a:${script}`, { typeface: `+${kind}-${script === 'latin' ? 'lt' : script}` }),
      ),
    )
  const spacing = (percent: number) => x('a:lnSpc', {}, x('a:spcPct', { val: percent * 1000 }))
  const levels = BODY_SIZES.map((size, level) =>
    x(
      `a:lvl${level + 1}pPr`,
      { marL: emu(INDENT * BODY_SIZES.slice(0, level + 1).reduce((a, b) => a + b)), indent: emu(-INDENT * size) },
      spacing(110),
      x('a:spcBef', {}, x('a:spcPts', { val: centipoints(size * (level ? 0.2 : 0.5)) })),
      x('a:buClr', {}, x('a:schemeClr', { val: 'accent1' })),
      x('a:buFont', { typeface: 'Arial' }),
      x('a:buChar', { char: level % 2 ? '\u2013' : '\u2022' }),
      font(size, 'mn'),
    ),
  )
  return x(
    'p:txStyles',
    {},
    x('p:titleStyle', {}, x('a:lvl1pPr', {}, spacing(95), font(50, 'mj', true))),
    x('p:bodyStyle', {}, levels),
    x('p:otherStyle', {}, x('a:lvl1pPr', {}, font(24, 'mn'))),
  )
}

function places(width: number) {
  const across = (inset: number, y: number, height: number): Box => ({ x: inset, y, width: width - 2 * inset, height })
  const body = across(80, 144, 512)
  const half = (body.width - 40) / 2
  const feet: Place[] = [
    { type: 'ftr', idx: 11 },
    { type: 'sldNum', idx: 12 },
  ]
  const master: Place[] = [
    { type: 'title', box: across(80, 52, 68), anchor: 't' },
    { type: 'body', idx: 1, box: body },
    {
      type: 'ftr',
      idx: 3,
      box: { x: 80, y: 672, width: width - 260, height: 36 },
      anchor: 'ctr',
      size: 16,
      isAside: true,
    },
    {
      type: 'sldNum',
      idx: 4,
      box: { x: width - 160, y: 672, width: 80, height: 36 },
      anchor: 'ctr',
      size: 16,
      align: 'r',
      isAside: true,
    },
  ]
  const layouts: [type: string, name: string, places: Place[], bar?: number][] = [
    [
      'title',
      'Title Slide',
      [
        { type: 'ctrTitle', box: across(104, 120, 230), anchor: 'b', size: 92 },
        { type: 'subTitle', idx: 1, box: across(104, 400, 260), size: 28 },
      ],
      370,
    ],
    ['obj', 'Title and Content', [{ type: 'title' }, { idx: 1 }, ...feet]],
    [
      'secHead',
      'Section Header',
      [
        { type: 'title', box: across(104, 316, 190), anchor: 't', size: 74 },
        { type: 'body', idx: 1, box: across(104, 516, 140), size: 32, isAside: true },
        ...feet,
      ],
      280,
    ],
    [
      'twoObj',
      'Two Columns',
      [
        { type: 'title' },
        { idx: 1, box: { ...body, width: half } },
        { idx: 2, box: { ...body, x: body.x + half + 40, width: half } },
        ...feet,
      ],
    ],
    ['titleOnly', 'Title Only', [{ type: 'title' }, ...feet]],
    ['blank', 'Blank', feet],
  ]
  return { master, layouts }
}

const accentBar = (y: number) =>
  x(
    'p:sp',
    {},
    x('p:nvSpPr', {}, x('p:cNvPr', { id: 20, name: 'Accent' }), x('p:cNvSpPr'), x('p:nvPr', { userDrawn: true })),
    x('p:spPr', {}, transform({ x: 104, y, width: 76, height: 8 }), geometry('rect'), fill({ name: 'accent1' })),
  )

export function ownTemplate(scheme: Scheme, aspect: number): Package {
  const parts = new Package()
  const main = 'ppt/presentation.xml'
  const master = 'ppt/slideMasters/slideMaster1.xml'
  const width = Math.round(HEIGHT * aspect)
  const all = places(width)
  // Masters and layouts share one range of ids, above those of slides.
  const firstId = 2 ** 31
  const layoutIds = all.layouts.map(([type, name, own, bar], index) => {
    const path = `ppt/slideLayouts/slideLayout${index + 1}.xml`
    const shapes = groupOf([...(bar ? [accentBar(bar)] : []), ...own.map(placeholder)])
    parts.put(
      path,
      presentationType('slideLayout'),
      x(
        'p:sldLayout',
        { ...NAMESPACES, type, preserve: true },
        x('p:cSld', { name }, shapes),
        x('p:clrMapOvr', {}, x('a:masterClrMapping')),
      ),
    )
    parts.relate(path, 'slideMaster', master)
    return x('p:sldLayoutId', { id: firstId + 1 + index, 'r:id': parts.relate(master, 'slideLayout', path) })
  })
  const background = x('p:bg', {}, x('p:bgRef', { idx: 1001 }, x('a:schemeClr', { val: 'bg1' })))
  parts.put(
    master,
    presentationType('slideMaster'),
    x(
      'p:sldMaster',
      NAMESPACES,
      x('p:cSld', {}, background, groupOf(all.master.map(placeholder))),
      x('p:clrMap', colourMap(scheme)),
      x('p:sldLayoutIdLst', {}, layoutIds),
      textStyles(),
    ),
  )
  parts.put('ppt/theme/theme1.xml', THEME_TYPE, theme(scheme))
  for (const from of [master, main]) parts.relate(from, 'theme', 'ppt/theme/theme1.xml')
  const masters = x(
    'p:sldMasterIdLst',
    {},
    x('p:sldMasterId', { id: firstId, 'r:id': parts.relate(main, 'slideMaster', master) }),
  )
  const sizes = [x('p:sldSz', { cx: emu(width), cy: emu(HEIGHT) }), x('p:notesSz', { cx: emu(720), cy: emu(960) })]
  parts.put(main, presentationType('presentation.main'), x('p:presentation', NAMESPACES, masters, sizes))
  parts.relate('', 'officeDocument', main)
  return parts
}
