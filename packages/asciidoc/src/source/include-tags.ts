const TAG_DIRECTIVE = /\b(tag|end)::(\S+?)\[\](?=$|\s)/

/**
 * Which lines `tags=a;!b;*;**` selects, and which of the wanted tags the file lacks.
 * `*` stands for every tagged region, `**` for every line, and the innermost named region decides.
 */
export function selectTagged(lines: string[], selection: string): { selected: boolean[]; missing: string[] } {
  const wanted = new Map<string, boolean>()
  for (const entry of selection.split(/[,;]/).map((each) => each.trim())) {
    if (entry && entry !== '!') wanted.set(entry.replace(/^!/, ''), !entry.startsWith('!'))
  }
  const named = [...wanted].filter(([name]) => !/^\*\*?$/.test(name))
  const { outside, otherTags } = defaultsFor(wanted, named)

  const unseen = new Set(named.filter(([, isWanted]) => isWanted).map(([name]) => name))
  const regions: { name: string; selected: boolean }[] = []
  const selected = lines.map((line) => {
    const enclosing = regions.at(-1)
    const [, directive, name] = TAG_DIRECTIVE.exec(line) ?? []
    if (name === undefined) return enclosing?.selected ?? outside
    if (directive === 'end') {
      const at = regions.findLastIndex((region) => region.name === name)
      if (at >= 0) regions.splice(at, 1)
      return false
    }
    unseen.delete(name)
    const byWildcard = otherTags === undefined ? undefined : otherTags && enclosing?.selected !== false
    const isSelected = wanted.get(name) ?? byWildcard
    if (isSelected !== undefined) regions.push({ name, selected: isSelected })
    return false
  })
  return { selected, missing: [...unseen] }
}

function defaultsFor(wanted: Map<string, boolean>, named: [string, boolean][]) {
  const everything = wanted.get('**')
  const anyTag = wanted.get('*')
  if (everything !== undefined) {
    return { outside: everything, otherTags: anyTag ?? (!everything && named[0]?.[1] === false ? true : undefined) }
  }
  if (anyTag !== undefined) return { outside: [...wanted.keys()][0] === '*' && !anyTag, otherTags: anyTag }
  return { outside: named.every(([, isWanted]) => !isWanted), otherTags: undefined }
}
