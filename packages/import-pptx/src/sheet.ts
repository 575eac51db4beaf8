import {
  at,
  type Box,
  type Design,
  isSet,
  type MasterTheme,
  ownMapOf,
  type Package,
  type Relationship,
  themeOf,
  type Xml,
} from '@crossdeck/office/internal'

export interface Part {
  path: string
  xml: Xml | undefined
}

/** A slide or a page of notes, with all that it inherits from. */
export interface Sheet extends Part {
  parts: Package
  layout: Part
  master: Part
  theme: MasterTheme
  /** The whole slide. */
  area: Box
  /** For text that is in no placeholder. */
  usualText: Xml | undefined
}

function partAfter(parts: Package, from: string, kind: string, root: string): Part {
  const path = parts.related(from, kind)[0]?.target ?? ''
  return { path, xml: parts.xml(path, root) }
}

export function slideAt(path: string, { parts, slide, presentation }: Design): Sheet {
  const xml = parts.xml(path, 'p:sld')
  const layout = partAfter(parts, path, 'slideLayout', 'p:sldLayout')
  const master = partAfter(parts, layout.path, 'slideMaster', 'p:sldMaster')
  const theme = themeOf(parts, master.path, ownMapOf(xml) ?? ownMapOf(layout.xml))
  return { path, xml, parts, layout, master, theme, area: slide, usualText: at(presentation, 'p:defaultTextStyle') }
}

/** A slide's notes inherit nothing that counts here. */
export function notesOf(slide: Sheet): Sheet {
  const none = { path: '', xml: undefined }
  return { ...slide, ...partAfter(slide.parts, slide.path, 'notesSlide', 'p:notes'), layout: none, master: none }
}

/** Where an id in a part leads. */
export const targetOf = (id: string | undefined, from: string, { parts }: Sheet): Relationship | undefined =>
  parts.related(from).find((each) => each.id === id)

export const isHiddenSlide = ({ xml }: Sheet): boolean => !isSet(xml?.attributes.show ?? '1')
