// The outlines in small parts, and an index that says in which part each is.
import all from './font-awesome.mjs'

const PER_PART = 32

const parts = {}
const partOf = {}
for (const [index, [key, shape]] of Object.entries(all.shapes).entries()) {
  const part = Math.floor(index / PER_PART)
  parts[part] = { ...parts[part], [key]: shape }
  partOf[key] = part
}

export default { ...parts, index: { partOf, olderNames: all.olderNames } }
