/** An editor shows a dozen, and asks again as the author types on. */
const MOST_WORKS = 100

export interface Works {
  works: { key: string; title: string }[]
  /** Others are left out, or would match other text. */
  isIncomplete: boolean
}

function hasInOrder(key: string, typed: string): boolean {
  let at = 0
  return [...typed].every((letter) => {
    at = key.indexOf(letter, at) + 1
    return at > 0
  })
}

/** The works whose keys start with what is typed, then those that contain it, then those that have its letters. */
export function worksLike(typed: string, all: Works['works']): Works {
  if (all.length <= MOST_WORKS) return { works: all, isIncomplete: false }
  const wanted = typed.toLowerCase()
  const ranks: Works['works'][] = [[], [], []]
  for (const work of all) {
    const key = work.key.toLowerCase()
    if (hasInOrder(key, wanted)) ranks[key.startsWith(wanted) ? 0 : key.includes(wanted) ? 1 : 2]?.push(work)
  }
  return { works: ranks.flat().slice(0, MOST_WORKS), isIncomplete: true }
}
