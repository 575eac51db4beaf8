// The tags of a PDF, while they are worked on.

import type { PDFDict, PDFObject, PDFRef } from '@cantoo/pdf-lib'
import type { Hint } from '../hints.js'
import type { Matrix } from './matrices.js'
import type { Run } from './word-breaks.js'

export interface Tag extends Hint {
  kids: Kid[]
  attributes?: PDFObject
}

/** Something that is painted, in as many stretches as it takes. */
export interface Content {
  stretches: Stretch[]
  /** A shape is a background or a border, unless it is part of a picture or a bullet. */
  takesShapes: boolean
}

export interface Annotation {
  annotation: PDFRef
}

export type Kid = Tag | Content | Annotation

/** Operations that paint. They are an artifact, unless a tag claims them and so gives them an id. */
export interface Stretch {
  surface: Surface
  operations: string[]
  /** The texts among the operations, by their index. */
  runs?: Map<number, Run>
  claim?: { type: string; id: number }
  /** Of a bitmap that Chromium has not tagged: what takes the unit square to its place on the page. */
  bitmap?: Matrix
}

/** The content of a page, or of a form that has tagged content. */
export interface Surface {
  page: PDFRef
  form?: { ref: PDFRef; dict: PDFDict }
  parts: (string | Stretch)[]
}

export const isTag = (kid: Kid): kid is Tag => 'kids' in kid
export const isContent = (kid: Kid): kid is Content => 'stretches' in kid
export const isAnnotation = (kid: Kid): kid is Annotation => 'annotation' in kid
export const isPicture = ({ type }: Tag): boolean => type === 'Figure' || type === 'Formula'

/** A tag and all those in it, in reading order. */
export function tagsIn(tag: Tag, found: Tag[] = []): Tag[] {
  found.push(tag)
  for (const kid of tag.kids) if (isTag(kid)) tagsIn(kid, found)
  return found
}
