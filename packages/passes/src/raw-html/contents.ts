import { Parser } from 'htmlparser2'

const UNSEEN_ELEMENTS = ['script', 'style', 'link', 'meta']

/** The ids of the elements in some markup. */
export function idsIn(html: string): string[] {
  const ids: string[] = []
  new Parser({ onattribute: (name, value) => name === 'id' && value && ids.push(value) }).end(html)
  return ids
}

/** Whether some markup has anything but comments, scripts and styles. */
export function showsAnything(html: string): boolean {
  let shows = false
  let isInUnseen = false
  new Parser({
    onopentagname(name) {
      isInUnseen = UNSEEN_ELEMENTS.includes(name)
      shows ||= !isInUnseen
    },
    onclosetag() {
      isInUnseen = false
    },
    ontext(text) {
      shows ||= !isInUnseen && text.trim() !== ''
    },
  }).end(html)
  return shows
}
