// The shapes of a slide as one list, from the back to the front, each with its place on the slide.
import {
  at,
  type Box,
  childrenOf,
  fillIn,
  frameOf,
  inGroup,
  inherited,
  inPixels,
  isHidden,
  isSet,
  kindOf,
  type Lineage,
  onLayout,
  onMaster,
  type PlaceholderKind,
  type Placing,
  placeOf,
  sizeOnceTurned,
  type Xml,
} from '@crossdeck/office/internal'
import { withPiledFormulas } from './math/spelt.js'
import type { Sheet } from './sheet.js'
import { readText, type Text } from './text/read.js'

/** How a shape lies on the slide: it is mirrored within its frame, and then turned clockwise about the middle. */
export interface Pose {
  frame: Box
  degrees: number
  flipsAcross: boolean
  flipsDown: boolean
}

export interface Shape extends Pose {
  /** A `frame` holds a table, a chart, SmartArt or another program's object. */
  kind: 'shape' | 'connector' | 'picture' | 'frame'
  xml: Xml
  /** The part that its relationships belong to. */
  part: string
  /** Its own element, and those of the placeholders that it inherits from. */
  lineage: Lineage
  id: string
  name: string
  alt?: string
  placeholder?: PlaceholderKind
  /** What it covers, once it is turned. */
  box: Box
  /** The ids of the groups that it is in, from the outermost. */
  groups: string[]
  groupFill?: Xml
  /** Absent if it has no words and no formula. */
  text?: Text
  /** What older programs show in its place, such as a picture of a formula or of a map. */
  fallback?: Shape[]
  /** For a formula whose rows come one by one: the picture of each, which has its click. */
  rows?: Shape[]
}

/** What the groups around a shape do to it. */
interface Around {
  part: string
  groups: string[]
  groupFill?: Xml
  /** As if no group were turned or mirrored. */
  place: Placing
  /** The groups' own poses, from the innermost. */
  poses: Pose[]
}

const KINDS: Record<string, Shape['kind']> = {
  'p:sp': 'shape',
  'p:cxnSp': 'connector',
  'p:pic': 'picture',
  'p:graphicFrame': 'frame',
  // Ink, of which only the fallback can be shown.
  'p:contentPart': 'frame',
}

const poseOf = (transform: Xml | undefined, place: Placing): Pose => ({
  frame: place(frameOf(transform)),
  degrees: Number(transform?.attributes.rot ?? 0) / 60_000 || 0,
  flipsAcross: isSet(transform?.attributes.flipH),
  flipsDown: isSet(transform?.attributes.flipV),
})

/** Where a point comes to lie that is given as if the shape were neither turned nor mirrored. */
export function posed(x: number, y: number, { frame, degrees, flipsAcross, flipsDown }: Pose): [number, number] {
  const middle = { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 }
  const across = (x - middle.x) * (flipsAcross ? -1 : 1)
  const down = (y - middle.y) * (flipsDown ? -1 : 1)
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)]
  return [middle.x + across * cos - down * sin, middle.y + across * sin + down * cos]
}

function within(own: Pose, group: Pose): Pose {
  const { width, height } = own.frame
  const [x, y] = posed(own.frame.x + width / 2, own.frame.y + height / 2, group)
  return {
    frame: { x: x - width / 2, y: y - height / 2, width, height },
    degrees: group.degrees + own.degrees * (group.flipsAcross === group.flipsDown ? 1 : -1),
    flipsAcross: own.flipsAcross !== group.flipsAcross,
    flipsDown: own.flipsDown !== group.flipsDown,
  }
}

function coveredBy({ frame, degrees }: Pose): Box {
  const { width, height } = sizeOnceTurned(frame, degrees)
  return { x: frame.x + (frame.width - width) / 2, y: frame.y + (frame.height - height) / 2, width, height }
}

const namesOf = (shape: Xml): Record<string, string> => at(childrenOf(shape)[0], 'p:cNvPr')?.attributes ?? {}

function shapeOf(
  xml: Xml,
  kind: Shape['kind'],
  { part, groups, groupFill, place, poses }: Around,
  sheet: Sheet,
): Shape {
  const placeholder = placeOf(xml) && kindOf(xml)
  const ofLayout = placeholder && onLayout(xml, sheet.layout.xml)
  const lineage = placeholder ? [xml, ofLayout, onMaster(ofLayout ?? xml, sheet.master.xml)] : [xml]
  const transform = inherited(lineage, (each) => at(each, 'p:spPr', 'a:xfrm') ?? at(each, 'p:xfrm'))
  const pose = poses.reduce(within, poseOf(transform, place))
  const { id = '', name = '', descr, title } = namesOf(xml)
  return {
    ...pose,
    kind,
    xml,
    part,
    lineage,
    id,
    name,
    alt: descr?.trim() || title?.trim() || undefined,
    placeholder,
    box: coveredBy(pose),
    groups,
    groupFill,
    text: readText(at(xml, 'p:txBody'), { lineage, placeholder, part }, sheet),
  }
}

function shapesIn(parent: Xml | undefined, around: Around, sheet: Sheet): Shape[] {
  return childrenOf(parent).flatMap((xml): Shape[] => {
    if (xml.name === 'mc:AlternateContent') {
      const fallback = shapesIn(at(xml, 'mc:Fallback'), around, sheet)
      const chosen = shapesIn(at(xml, 'mc:Choice'), around, sheet)
      return chosen.length > 0 ? chosen.map((shape) => ({ ...shape, fallback })) : fallback
    }
    if (isHidden(xml)) return []
    if (xml.name !== 'p:grpSp') return KINDS[xml.name] ? [shapeOf(xml, KINDS[xml.name] ?? 'shape', around, sheet)] : []
    const transform = at(xml, 'p:grpSpPr', 'a:xfrm')
    const fill = fillIn(at(xml, 'p:grpSpPr'))
    const inner: Around = {
      part: around.part,
      groups: [...around.groups, namesOf(xml).id ?? ''],
      groupFill: fill && fill.name !== 'a:grpFill' ? fill : around.groupFill,
      place: inGroup(transform, around.place),
      poses: [poseOf(transform, around.place), ...around.poses],
    }
    return shapesIn(xml, inner, sheet)
  })
}

/** The shapes in a tree of some part, such as SmartArt's drawing. `place` takes that tree's lengths to the slide. */
export const shapesOfTree = (tree: Xml | undefined, part: string, sheet: Sheet, place = inPixels): Shape[] =>
  shapesIn(tree, { part, groups: [], place, poses: [] }, sheet)

export const shapesOn = (sheet: Sheet): Shape[] =>
  withPiledFormulas(shapesOfTree(at(sheet.xml, 'p:cSld', 'p:spTree'), sheet.path, sheet), (body) =>
    readText(body, { lineage: [], part: sheet.path }, sheet),
  )

/** What a frame holds, such as `a:tbl` or `c:chart`. */
export const contentOfFrame = ({ xml }: Shape): Xml | undefined => childrenOf(at(xml, 'a:graphic', 'a:graphicData'))[0]
