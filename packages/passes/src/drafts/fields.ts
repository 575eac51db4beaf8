/** Leaves out the fields that have no value, as JSON would. */
export function defined<Fields extends object>(fields: Fields): Fields {
  const result: Partial<Fields> = {}
  for (const key in fields) if (fields[key] !== undefined) result[key] = fields[key]
  return result as Fields
}

/** The list or object, unless there is nothing in it. */
export function unlessEmpty<Value extends object>(value: Value): Value | undefined {
  return (Array.isArray(value) ? value : Object.keys(value)).length > 0 ? value : undefined
}
