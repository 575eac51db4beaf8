type Rgb = [red: number, green: number, blue: number]

/** The part of a picture that is cut off at each side. Less than 0 adds an empty margin. */
export interface Crop {
  left: number
  top: number
  right: number
  bottom: number
}

/** What is done to a picture's colours, in this order. Their parts go from 0 to 255. */
export interface Recolouring {
  /** This colour becomes transparent. */
  clear?: Rgb
  /** What black and white become, with all colours between them by their lightness. */
  tones?: [dark: Rgb, light: Rgb]
  /** From -1 to 1. */
  brightness?: number
  contrast?: number
  opacity?: number
}

/** What is done to a picture, in this order. */
export interface Changes {
  crop?: Crop
  /** It is made smaller by a whole factor that leaves its longer side at least this many pixels. */
  neededSide?: number
  /** It is stretched to this width over height. */
  aspect?: number
  colours?: Recolouring
  isOval?: boolean
  /** From left to right. */
  isMirrored?: boolean
  /** Clockwise, from 0 up to 360. */
  degrees?: number
}

export interface RecastJob {
  bytes: Uint8Array
  /** As `inspectPicture` names it. */
  type: string
  changes: Changes
}
