// What other programs, or newer parts of PowerPoint, have put on a slide. Only its picture can come.
import { isProblem } from '@crossdeck/engines/internal/recast'
import type { Block } from '@crossdeck/ir'
import { at, descendantsOf, type Xml, x } from '@crossdeck/office/internal'
import type { Shape } from '../shapes.js'
import { leftOut, type State } from '../state.js'
import { namedIn } from './as-seen.js'
import { fillIn, imageOf, keep, pictureOf } from './stills.js'
import { nameOf } from './words.js'

/** By an embedded object's program, or by the namespace of what a frame holds. */
const KINDS: [RegExp, string][] = [
  [/^Excel\.Chart/i, 'an Excel chart'],
  [/^Excel\.|^Worksheet/i, 'an Excel worksheet'],
  [/^Equation\.DSMT|^MathType/i, 'a MathType formula'],
  [/^Equation/i, 'an Equation Editor formula'],
  [/^Word\./i, 'a Word document'],
  [/^PowerPoint\./i, 'a PowerPoint presentation'],
  [/^Visio\./i, 'a Visio drawing'],
  [/^MSGraph\./i, 'a Microsoft Graph chart'],
  [/^Acro/i, 'a PDF document'],
  [/^Package/i, 'an attached file'],
  [/\/ole$/, "another program's object"],
  [/model3d$/, 'a 3D model'],
  [/zoom$/, 'a zoom to other slides'],
  [/chartex$/, 'a chart of a newer kind'],
  [/webextension/, 'an add-in'],
]

function kindOf({ xml }: Shape): string {
  if (xml.name === 'p:contentPart') return 'a drawing in ink'
  const program = namedIn(xml, 'oleObj')[0]?.attributes.progId ?? ''
  const namespace = at(xml, 'a:graphic', 'a:graphicData')?.attributes.uri ?? ''
  return KINDS.find(([pattern]) => pattern.test(program) || pattern.test(namespace))?.[1] ?? 'an object'
}

/** Office 2007 keeps an object's picture in a drawing of an older format. */
function legacyPreviewOf({ xml, part }: Shape, { sheet: { parts } }: State): [Xml, string][] {
  const id = namedIn(xml, 'oleObj').find(({ attributes }) => attributes.spid)?.attributes.spid
  return (id ? parts.related(part, 'vmlDrawing') : []).flatMap(({ target }): [Xml, string][] => {
    const drawing = parts.xml(target, 'xml')
    const shape = (drawing ? descendantsOf(drawing) : []).find(({ attributes }) =>
      [attributes.id, attributes['o:spid']].includes(id),
    )
    const image = namedIn(shape, 'imagedata')[0]?.attributes
    const blip = image && x('a:blip', { 'r:embed': image['o:relid'] ?? image['r:id'] })
    return blip ? [[x('a:blipFill', {}, blip), target]] : []
  })
}

/** A frame with anything but a table, a chart or SmartArt. The object itself is never stored. */
export async function readObject(shape: Shape, state: State): Promise<Block[]> {
  const kind = kindOf(shape)
  const fallback = shape.fallback ?? []
  // A zoom to several sections has a picture for each.
  const groups: [fill: Xml | undefined, shape: Shape][][] = [
    fallback.filter(({ xml }) => fillIn(xml)).map((each) => [fillIn(each.xml), each]),
    [[fillIn(shape.xml), shape]],
    legacyPreviewOf(shape, state).map(([fill, part]) => [fill, { ...shape, part }]),
  ]
  for (const previews of groups) {
    const images: Block[] = []
    for (const [fill, owner] of previews) {
      const picture = await pictureOf(fill, owner, state)
      if (!isProblem(picture)) images.push(imageOf(keep(picture, state, nameOf(shape)), shape, state))
    }
    if (images.length > 0) return [...images, leftOut(state, `of ${kind}, only its picture came`)]
  }
  return [leftOut(state, `${kind} is left out, as it has no picture that can be shown`)]
}
