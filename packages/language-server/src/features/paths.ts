import { readdir, realpath, stat } from 'node:fs/promises'
import path from 'node:path'
import { isInside } from '@crossdeck/core/tools'
import { CompletionItemKind } from 'vscode-languageserver'
import type { Context, Listed } from './choice.js'

/** What a path counts from. */
type Base = 'file' | 'picture' | 'include'

const filledIn = (text: string, { outline, source }: Context) =>
  text.replace(/\{([\w-]+)\}/g, (written, name) =>
    name === 'docdir' ? path.dirname(source.file) : (outline.attributes[name] ?? written),
  )

/** The absolute path, unless it is outside the workspace. */
export async function resolvePath(written: string, base: Base, context: Context): Promise<string | undefined> {
  const { file, source, outline } = context
  const folder = path.dirname(base === 'include' ? file : source.file)
  const resolved = path.resolve(
    folder,
    base === 'picture' ? (outline.attributes.imagesdir ?? '') : '',
    filledIn(written, context),
  )
  const [root = '', real = ''] = await Promise.all(
    [source.root, resolved].map((each) => realpath(each).catch(() => undefined)),
  )
  return real && isInside(root, real) ? resolved : undefined
}

/** The files in the folder that has been typed so far. Their names start with that folder. */
export function pathChoices(written: string, base: Base, context: Context): Required<Listed> {
  const typed = written.slice(0, written.lastIndexOf('/') + 1)
  return {
    async all() {
      const folder = await resolvePath(typed, base, context)
      const entries = folder ? await readdir(folder, { withFileTypes: true }).catch(() => []) : []
      return entries
        .filter(({ name }) => !name.startsWith('.'))
        .map((entry) =>
          entry.isDirectory()
            ? { name: `${typed}${entry.name}/`, kind: CompletionItemKind.Folder }
            : { name: typed + entry.name, kind: CompletionItemKind.File },
        )
    },
    async explain(name) {
      const file = await resolvePath(name, base, context)
      const stats = file ? await stat(file) : undefined
      if (!file || !stats?.isFile()) return undefined
      const shown = path.relative(context.source.root, file).replaceAll(path.sep, '/')
      return { about: ({ text }) => `${text(shown)}, ${Math.ceil(stats.size / 1000)} kB`, position: { file } }
    },
  }
}
