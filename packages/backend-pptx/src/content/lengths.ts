/** In pixels. An em is the 16 that CSS starts with, as a picture has no text around it here. */
const UNITS: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
  ex: 8,
  ch: 8,
  vw: 12.8,
  vh: 7.2,
}

/** A length that the author wrote, on a slide that is 720 high. A percentage is of `whole`. */
export function pixelsOf(length: string | undefined, whole: number): number | undefined {
  const [, amount, unit = ''] = /^\s*([\d.]+)\s*([a-z%]*)\s*$/i.exec(length ?? '') ?? []
  return Number(amount) * (unit === '%' ? whole / 100 : (UNITS[unit.toLowerCase()] ?? Number.NaN)) || undefined
}
