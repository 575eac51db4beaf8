/** A picture in a few pixels. */
export interface PictureSample {
  /** The picture's own width over its height. */
  aspect: number
  columns: number
  /** Red, green, blue and alpha bytes, row by row, in base64. */
  pixels: string
}

export type PictureJob = { sample: Uint8Array } | { draw: Uint8Array; width: number }
/** A sample, or the PNG that was drawn. */
export type PictureResult = PictureSample | Uint8Array
