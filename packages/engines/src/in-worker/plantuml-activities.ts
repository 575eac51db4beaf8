// Older talks end an activity with a sign for its shape, or start it with its colour. PlantUML has dropped both.

const SHAPES: Record<string, string> = {
  '>': 'output',
  '<': 'input',
  '|': 'procedure',
  '/': 'save',
  ']': 'task',
  '}': 'continuous',
}
const START = /^(\s*)(#\w+)?:/
/** The end of a tag or of a stereotype was no sign. */
const ENDS_IN_TAG = /(?:<\/?\w+(?::[^<>]*)?>|>>)$/

/** The same lines, with the stereotypes that stand for those today: `#red:Send>` becomes `:Send; <<output>><<#red>>`. */
export function withTodaysActivities(lines: string[]): string[] {
  let open: { colour?: string } | undefined
  return lines.map((written) => {
    let line = written.trimEnd()
    const start = open ? undefined : START.exec(line)
    if (start) {
      open = { colour: start[2] }
      line = line.replace(START, '$1:')
    }
    const shape = ENDS_IN_TAG.test(line) ? undefined : SHAPES[line.at(-1) ?? '']
    if (!open || !(shape || /;(?:\s*<<.*>>)?$/.test(line))) return start ? line : written
    const stereotypes = [shape, open.colour].flatMap((name) => (name ? `<<${name}>>` : [])).join(' ')
    open = undefined
    return `${shape ? `${line.slice(0, -1)};` : line} ${stereotypes}`.trimEnd()
  })
}
