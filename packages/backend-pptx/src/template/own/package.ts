// crossdeck's master and layouts, as a template like any other.
import { centipoints, emu, NAMESPACES, Package, presentationType, type Xml, x } from '@crossdeck/office/internal'
import { fill, geometry, groupOf, line, transform } from '../../write/drawing.js'
import { type Canvas, type Decoration, HEIGHT, masterPlaces, ownLayouts, sizeIn } from './layouts.js'
import { letteringAttributes, placeholder } from './placeholder.js'
import { colourMap, THEME_TYPE, themeXml } from './theme.js'

/** The size of text at each level, as a part of the first's. */
const LEVELS = [1, 0.875, 0.75, 0.75, 0.75, 0.75, 0.75, 0.75, 0.75]
/** How far a level is indented, in ems. */
const INDENT = 1.15

function textStyles({ theme, isMirrored }: Canvas): Xml {
  const direction = isMirrored ? { algn: 'r', rtl: true } : {}
  const sizes = LEVELS.map((part) => sizeIn(theme, part))
  const font = (size: number, kind: string, attributes = {}, colour = 'tx1') =>
    x(
      'a:defRPr',
      { sz: centipoints(size), ...attributes },
      fill({ name: colour }),
      ['latin', 'ea', 'cs'].map((script) =>
        x(`a:${script}`, { typeface: `+${kind}-${script === 'latin' ? 'lt' : script}` }),
      ),
    )
  const spacing = (percent: number) => x('a:lnSpc', {}, x('a:spcPct', { val: percent * 1000 }))
  const levels = sizes.map((size, level) =>
    x(
      `a:lvl${level + 1}pPr`,
      {
        marL: emu(INDENT * sizes.slice(0, level + 1).reduce((a, b) => a + b)),
        indent: emu(-INDENT * size),
        ...direction,
      },
      spacing(110),
      x('a:spcBef', {}, x('a:spcPts', { val: centipoints(size * (level ? 0.2 : 0.5)) })),
      x('a:buClr', {}, x('a:schemeClr', { val: 'accent1' })),
      x('a:buFont', { typeface: 'Arial' }),
      x('a:buChar', { char: level % 2 ? '\u2013' : '\u2022' }),
      font(size, 'mn'),
    ),
  )
  const { content } = theme.titles
  const title = font(
    sizeIn(theme, content.size),
    'mj',
    letteringAttributes(content),
    theme.colours[theme.scheme].heading && 'tx2',
  )
  return x(
    'p:txStyles',
    {},
    x('p:titleStyle', {}, x('a:lvl1pPr', direction, spacing(95), title)),
    x('p:bodyStyle', {}, levels),
    x('p:otherStyle', {}, x('a:lvl1pPr', direction, font(24, 'mn'))),
  )
}

const decorationXml = ({ box, colour, isRound, stroke }: Decoration, index: number) =>
  x(
    'p:sp',
    {},
    x(
      'p:nvSpPr',
      {},
      x('p:cNvPr', { id: 20 + index, name: 'Accent' }),
      x('p:cNvSpPr'),
      x('p:nvPr', { userDrawn: true }),
    ),
    x(
      'p:spPr',
      {},
      transform(box),
      geometry(isRound ? 'ellipse' : 'rect'),
      stroke ? [fill(undefined), line(colour, 'a:ln', stroke)] : fill(colour),
    ),
  )

export function ownTemplate(canvas: Canvas): Package {
  const { theme, width } = canvas
  const parts = new Package()
  const main = 'ppt/presentation.xml'
  const master = 'ppt/slideMasters/slideMaster1.xml'
  // Masters and layouts share one range of ids, above those of slides.
  const firstId = 2 ** 31
  const layoutIds = ownLayouts(canvas).map(({ type, name, places, decorations = [], ground, scheme }, index) => {
    const path = `ppt/slideLayouts/slideLayout${index + 1}.xml`
    const shapes = groupOf([...decorations.map(decorationXml), ...places.map(placeholder)])
    const background = ground && x('p:bg', {}, x('p:bgPr', {}, fill(ground), x('a:effectLst')))
    parts.put(
      path,
      presentationType('slideLayout'),
      x(
        'p:sldLayout',
        { ...NAMESPACES, type, preserve: true },
        x('p:cSld', { name }, background, shapes),
        x(
          'p:clrMapOvr',
          {},
          scheme && scheme !== theme.scheme ? x('a:overrideClrMapping', colourMap(scheme)) : x('a:masterClrMapping'),
        ),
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
      x('p:cSld', {}, background, groupOf(masterPlaces(canvas).map(placeholder))),
      x('p:clrMap', colourMap(theme.scheme)),
      x('p:sldLayoutIdLst', {}, layoutIds),
      textStyles(canvas),
    ),
  )
  parts.put('ppt/theme/theme1.xml', THEME_TYPE, themeXml(theme, canvas.chartColours))
  for (const from of [master, main]) parts.relate(from, 'theme', 'ppt/theme/theme1.xml')
  const masters = x(
    'p:sldMasterIdLst',
    {},
    x('p:sldMasterId', { id: firstId, 'r:id': parts.relate(main, 'slideMaster', master) }),
  )
  const sizes = [x('p:sldSz', { cx: emu(width), cy: emu(HEIGHT) }), x('p:notesSz', { cx: emu(720), cy: emu(960) })]
  parts.put(
    main,
    presentationType('presentation.main'),
    x('p:presentation', { ...NAMESPACES, rtl: canvas.isMirrored || undefined }, masters, sizes),
  )
  parts.relate('', 'officeDocument', main)
  return parts
}
