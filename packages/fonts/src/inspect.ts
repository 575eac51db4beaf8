/** What a font's file says of it. */
export interface FontFacts {
  family: string
  /** The least and the most. They differ in a variable font. */
  weights: [number, number]
  isItalic: boolean
}

/** Reads a WOFF, WOFF2, TrueType or OpenType file. It gives nothing if these bytes are not one font. */
export async function inspectFont(bytes: Uint8Array): Promise<FontFacts | undefined> {
  const { create } = (await import('./fontkit.lazy.js')).default
  try {
    const font = create(bytes)
    if ('fonts' in font) return undefined
    const { usWeightClass: weight, fsSelection } = font['OS/2']
    const { min = weight, max = weight } = font.variationAxes.wght ?? {}
    const family = font.getName('preferredFamily', 'en') ?? font.familyName
    return { family, weights: [min, max], isItalic: fsSelection.italic || font.italicAngle !== 0 }
  } catch {
    // It throws for every format that it does not know, and for a file that is cut short.
    return undefined
  }
}
