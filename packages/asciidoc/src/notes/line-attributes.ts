// The attributes of one line, before the parser has given them to a block.
export type Attributes = Record<string, unknown>

/** The parts of `style#id.role%option`, each with its sign. */
export const partsOfShorthand = (shorthand: string): string[] => shorthand.split(/(?=[.#%])/)
