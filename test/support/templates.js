// Small templates with the habits of real ones. Boxes are [x, y, width, height] in percent of a 16:9 slide.
import { strToU8, zipSync } from 'fflate'
import { folderWith } from './files.js'
import { openPptx, toPptx } from './pptx.js'

const BASE = 'http://schemas.openxmlformats.org'
const NAMESPACES = `xmlns:a="${BASE}/drawingml/2006/main" xmlns:r="${BASE}/officeDocument/2006/relationships" xmlns:p="${BASE}/presentationml/2006/main"`
const THEME = openPptx((await toPptx('A')).bytes).text('ppt/theme/theme1.xml')
const MAP =
  'bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" accent1="accent1" accent2="accent2" accent3="accent3" accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" folHlink="folHlink"'

let lastId = 1
const frame = ([x, y, width, height]) =>
  `<a:xfrm><a:off x="${x * 121920}" y="${y * 68580}"/><a:ext cx="${width * 121920}" cy="${height * 68580}"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`
export const solid = (colour) =>
  `<a:solidFill><a:${/^[\dA-F]{6}$/.test(colour) ? 'srgbClr' : 'schemeClr'} val="${colour}"/></a:solidFill>`

/** `marks` are the attributes of `p:ph`, and `style` is what its first level has. */
export const place = (marks, box, { prompt = 'Text', style = '', body = '' } = {}) =>
  `<p:sp><p:nvSpPr><p:cNvPr id="${++lastId}" name=""/><p:cNvSpPr/><p:nvPr><p:ph ${marks}/></p:nvPr></p:nvSpPr><p:spPr>${box ? frame(box) : ''}</p:spPr><p:txBody><a:bodyPr ${body}/><a:lstStyle>${style && `<a:lvl1pPr>${style}</a:lvl1pPr>`}</a:lstStyle><a:p><a:r><a:t>${prompt}</a:t></a:r></a:p></p:txBody></p:sp>`
export const band = (box, colour, more = '') =>
  `<p:sp ${more}><p:nvSpPr><p:cNvPr id="${++lastId}" name=""/><p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>${frame(box)}${solid(colour)}</p:spPr></p:sp>`
/** It shows the part's relationship `picture`. */
export const logo = (box) =>
  `<p:pic><p:nvPicPr><p:cNvPr id="${++lastId}" name=""/><p:cNvPicPr/><p:nvPr/></p:nvPicPr><p:blipFill><a:blip r:embed="picture"/></p:blipFill><p:spPr>${frame(box)}</p:spPr></p:pic>`

export const TITLE = place('type="title"')
export const BODY = place('idx="1"')
const USUAL_MASTER = [place('type="title"', [6, 5, 88, 14]), place('type="body" idx="1"', [6, 24, 88, 66])]
const TEXT_STYLES = `<p:txStyles><p:titleStyle><a:lvl1pPr><a:defRPr sz="4000">${solid('tx1')}</a:defRPr></a:lvl1pPr></p:titleStyle><p:bodyStyle><a:lvl1pPr marL="400000" indent="-400000"><a:spcBef><a:spcPts val="1000"/></a:spcBef><a:buFont typeface="Arial"/><a:buChar char="»"/><a:defRPr sz="2400">${solid('tx2')}<a:latin typeface="Verdana"/></a:defRPr></a:lvl1pPr></p:bodyStyle></p:txStyles>`

const drawn = ({ name = '', background, shapes = [] }) =>
  `<p:cSld name="${name}">${background ? `<p:bg><p:bgPr>${background}<a:effectLst/></p:bgPr></p:bg>` : ''}<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${shapes.join('')}</p:spTree></p:cSld>`

/**
 * The files of a template. A master has `layouts`, and each may have `shapes`, a `background`, a `picture` and further
 * `links`. A slide has the `name` of its `layout`. `extras` are further parts, as [from, kind, path, content].
 */
export function templateFiles(masters, { slides = [], extras = [] } = {}) {
  const files = {}
  const types = []
  const links = new Map()
  const link = (from, kind, to, id = `r${links.get(from)?.length ?? 0}`) => {
    links.set(from, [
      ...(links.get(from) ?? []),
      `<Relationship Id="${id}" Type="${BASE}/officeDocument/2006/relationships/${kind}" Target="/${to}"/>`,
    ])
    return id
  }
  const put = (path, type, content) => {
    files[path] = typeof content === 'string' ? strToU8(content) : content
    types.push(
      `<Override PartName="/${path}" ContentType="${type.includes('/') ? type : `application/vnd.openxmlformats-officedocument.${type}+xml`}"/>`,
    )
  }
  const addPicture = (from, picture) => {
    const path = `ppt/media/image${types.length}.png`
    if (picture) put(path, 'image/png', picture)
    if (picture) link(from, 'image', path, 'picture')
  }
  const main = 'ppt/presentation.xml'
  const paths = new Map()
  let id = 2 ** 31
  const masterIds = masters.map(({ layouts, shapes = [], styles = TEXT_STYLES, ...master }, index) => {
    const path = `ppt/slideMasters/slideMaster${index + 1}.xml`
    const layoutIds = layouts.map((layout) => {
      const own = `ppt/slideLayouts/slideLayout${++id - 2 ** 31}.xml`
      put(
        own,
        'presentationml.slideLayout',
        `<p:sldLayout ${NAMESPACES} ${layout.type ? `type="${layout.type}"` : ''}>${drawn(layout)}</p:sldLayout>`,
      )
      link(own, 'slideMaster', path)
      addPicture(own, layout.picture)
      paths.set(layout.name, own)
      return `<p:sldLayoutId id="${id}" r:id="${link(path, 'slideLayout', own)}"/>`
    })
    const content = drawn({
      background: solid('bg1'),
      ...master,
      shapes: [...(master.places ?? USUAL_MASTER), ...shapes],
    })
    put(
      path,
      'presentationml.slideMaster',
      `<p:sldMaster ${NAMESPACES}>${content}<p:clrMap ${MAP}/><p:sldLayoutIdLst>${layoutIds.join('')}</p:sldLayoutIdLst>${styles}</p:sldMaster>`,
    )
    put(`ppt/theme/theme${index + 1}.xml`, 'theme', THEME)
    link(path, 'theme', `ppt/theme/theme${index + 1}.xml`)
    addPicture(path, master.picture)
    return `<p:sldMasterId id="${++id}" r:id="${link(main, 'slideMaster', path)}"/>`
  })
  const slideIds = slides.map((slide, index) => {
    const path = `ppt/slides/slide${index + 1}.xml`
    put(path, 'presentationml.slide', `<p:sld ${NAMESPACES}>${drawn(slide)}</p:sld>`)
    link(path, 'slideLayout', paths.get(slide.layout))
    return `<p:sldId id="${256 + index}" r:id="${link(main, 'slide', path)}"/>`
  })
  for (const [from, kind, path, content, ownId] of extras) {
    if (content) put(path, 'application/xml', content)
    link(from, kind, path, ownId)
  }
  put(
    main,
    'presentationml.template.main',
    `<p:presentation ${NAMESPACES}><p:sldMasterIdLst>${masterIds.join('')}</p:sldMasterIdLst><p:sldIdLst>${slideIds.join('')}</p:sldIdLst><p:sldSz cx="12192000" cy="6858000"/><p:notesSz cx="6858000" cy="9144000"/><p:custShowLst><p:custShow name="Owner" id="0"><p:sldLst/></p:custShow></p:custShowLst></p:presentation>`,
  )
  link('', 'officeDocument', main)
  for (const [from, own] of links)
    files[from.replace(/[^/]*$/, '_rels/$&.rels')] = strToU8(
      `<Relationships xmlns="${BASE}/package/2006/relationships">${own.join('')}</Relationships>`,
    )
  files['[Content_Types].xml'] = strToU8(`<Types xmlns="${BASE}/package/2006/content-types">${types.join('')}</Types>`)
  return files
}

/** Builds a deck on a template's files. Info about the layouts is apart from the other diagnostics. */
export async function onTemplate(files, source, more = {}) {
  const baseDir = folderWith({ 'own.potx': Buffer.from(zipSync(files)), ...more })
  const file = await toPptx(source, { baseDir, safe: 'safe', attributes: { 'pptx-template': 'own.potx' } })
  const of = (severity) => file.diagnostics.filter((each) => each.severity === severity).map(({ message }) => message)
  return {
    ...file,
    warnings: of('warning'),
    infos: of('info'),
    names: file.slides.map(({ layout }) => layout.children[0].attributes.name),
  }
}
