/** The code that Node gave to whatever was thrown, such as `ENOENT`. */
export const systemCodeOf = (thrown: unknown): string => String(Reflect.get(Object(thrown), 'code'))
