import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { build } from 'esbuild'

/** What nearly every build loads. In the CLI's bundle it starts much faster than as hundreds of files. */
const BUNDLED_IN_CLI = ['@asciidoctor/core', 'entities', 'highlight.js', 'mrmime', 'postcss-value-parser', 'zod']

/** One function, which `bin/crossdeck.cjs` compiles with a code cache. Such a script has no `import()` of its own. */
export async function buildCli(common, dependencies) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['packages/cli/dist/index.js'],
    format: 'cjs',
    splitting: false,
    write: false,
    minify: true,
    alias: { 'node:async_hooks': './scripts/one-at-a-time.mjs' },
    plugins: [withoutConverters],
    legalComments: 'eof',
    external: dependencies.filter((name) => !BUNDLED_IN_CLI.includes(name)),
    define: { 'import.meta.url': 'bundleUrl', 'import.meta.dirname': 'undefined' },
  })
  const code = outputFiles[0].text.replace(/(?<![@.\w])import\(/g, '__hostImport(').replace(/[^\0-\x7f]/g, escapeUnit)
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 16)
  fs.writeFileSync('dist/cli.cjs', `(function (module, require, bundleUrl, __hostImport) {${code}\n})\n//${hash}\n`)
}

/** Asciidoctor's own converters and their stylesheets are a third of it, and lowering brings its own. */
const withoutConverters = {
  name: 'without-converters',
  setup({ onLoad }) {
    onLoad({ filter: /@asciidoctor.core.src.(converter|data|syntaxHighlighter).[\w-]+\.js$/ }, () => ({
      contents: 'export default class {}',
    }))
  },
}
const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
