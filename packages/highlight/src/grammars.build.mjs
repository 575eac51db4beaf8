import { createRequire } from 'node:module'
import hljs from 'highlight.js'

const fileOf = (name) => createRequire(import.meta.url).resolve(`highlight.js/lib/languages/${name}`)

export const modules = Object.fromEntries(hljs.listLanguages().map((name) => [name, fileOf(name)]))
