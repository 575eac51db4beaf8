// Takes from a Fontsource package what a page can need, so that the package itself need not be installed.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

/** The `@font-face` rules of one of its stylesheets, each with its font inside. */
export function facesOf(importer, stylesheet) {
  const file = createRequire(importer).resolve(stylesheet)
  return readFileSync(file, 'utf8')
    .match(/@font-face\s*\{[^}]*\}/g)
    .filter((rule) => !/-(?:math|symbols)-/.test(rule))
    .map((rule) => {
      const font = readFileSync(path.join(path.dirname(file), /url\((.*?\.woff2)\)/.exec(rule)[1]), 'base64')
      const plain = rule
        .replace(/\s+/g, ' ')
        .replace('font-display: swap', 'font-display: block')
        .replace(" Variable'", "'")
      return plain.replace(/src:[^;]*;/, `src:url(data:font/woff2;base64,${font});`)
    })
}
