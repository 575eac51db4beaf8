/** A CSS rule with the declarations that have a value. Without any, it is nothing. */
export function rule(selector: string, properties: Readonly<Record<string, string | number | undefined>>): string {
  const set = Object.entries(properties).filter(([, value]) => value !== undefined)
  return set.length > 0 ? `${selector}{${set.map(([name, value]) => `${name}:${value}`).join(';')}}` : ''
}

export const percent = (part: number): string => `${Math.round(part * 100)}%`
