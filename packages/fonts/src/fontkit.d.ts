// What we use of fontkit. Its published types would bring Node's with them.
declare module 'fontkit' {
  interface Font {
    familyName: string
    italicAngle: number
    'OS/2': { usWeightClass: number; fsSelection: { italic: boolean } }
    variationAxes: { wght?: { min: number; max: number } }
    getName(key: string, language: string): string | null
  }
  export function create(bytes: Uint8Array): Font | { fonts: Font[] }
}
