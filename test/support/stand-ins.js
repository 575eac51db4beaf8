// For unit tests of a backend on a stand-in for an author's copy of its framework.
import { convert } from '@crossdeck/core'

/** The content of a stand-in's script or stylesheet. It has its name between two `@`, so that it shows in a page. */
export const partNamed = (name) => `a{content:"@${name}@"}`

/** These files in a folder, each named by the last part of its path. */
export const standIn = (folder, names) =>
  Object.fromEntries(names.map((name) => [`${folder}/${name}`, partNamed(name.split('/').at(-1))]))

/** Gives a function that builds a page. `taken` names the parts that are in it, in their order. */
export const builderFor =
  (backend) =>
  async (header, files = {}, body = '== A') => {
    const { html, diagnostics } = await convert(`${header}\n\n${body}`, { backend, files })
    return {
      html,
      taken: (html.match(/(?<=content: ?"@)[\w.-]+(?=@")/g) ?? []).join(' '),
      warnings: diagnostics.map(({ position, code, message }) => `${position?.line} ${code}: ${message}`),
    }
  }
