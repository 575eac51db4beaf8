import { at, type Xml } from '@crossdeck/office/internal'

/** A setting's element, from the properties that each element of Office Math has first, as `m:f` has `m:fPr`. */
export const settingIn = (element: Xml, name: string): Xml | undefined => at(element, `${element.name}Pr`, `m:${name}`)

export function settingOf(element: Xml, name: string): string | undefined {
  const setting = settingIn(element, name)
  return setting && (setting.attributes['m:val'] ?? '')
}

/** One without a value is on. */
export function flagOf(element: Xml, name: string, usual = false): boolean {
  const value = settingOf(element, name)
  return value === undefined ? usual : !/^(?:0|off|false)$/.test(value)
}
