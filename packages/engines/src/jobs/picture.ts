/** In pixels. */
export interface Size {
  width: number
  height: number
}

/** A picture in a few pixels. */
export interface PictureSample {
  /** The picture's own width over its height. */
  aspect: number
  columns: number
  /** Red, green, blue and alpha bytes, row by row, in base64. */
  pixels: string
}

/** The file that a picture is drawn as. A JPEG is white where the picture is transparent. */
export interface PixelFormat {
  type: 'png' | 'jpg'
  width: number
}

/** A picture that was drawn. */
export interface Pixels {
  bytes: Uint8Array
  /** The letters of an SVG's text that our fonts do not have. */
  lostLetters: string[]
}

export type PictureJob =
  | { sample: Uint8Array }
  | { outline: Uint8Array }
  | { draw: Uint8Array; format: PixelFormat }
  | { scale: Uint8Array; width: number }
export type PictureResult = PictureSample | Pixels | Uint8Array | string[]
