import { paintFromStylesheets, paintGrounds } from './backgrounds.js'
import { isAudience, readConfig } from './config.js'
import { all } from './dom.js'
import { takeOverClips } from './media/clips.js'
import { silence } from './media/silence.js'
import { becomeViewAfterReload } from './speaker/window.js'
import { numberSteps } from './steps.js'
import { adoptScheme } from './tone.js'

/**
 * Gets the slides ready. Call it before the framework starts.
 * An author's class that is among the framework's `reserved` ones gets `role-` in front, so that it steers nothing.
 * `fillsWindow` selects the slides whose background from a stylesheet is that of the whole window. The default is all.
 */
export function prepareSlides(
  slides: HTMLElement[],
  reserved: { onSlides?: string[]; inSlides?: string[]; fillsWindow?: string } = {},
): void {
  becomeViewAfterReload()
  restoreSharedPictures()
  adoptScheme(slides)
  paintFromStylesheets(slides.filter((slide) => slide.matches(reserved.fillsWindow ?? '*')))
  paintGrounds(slides)
  for (const slide of slides) {
    for (const name of reserved.onSlides ?? []) slide.classList.replace(name, `role-${name}`)
    for (const name of reserved.inSlides ?? [])
      for (const element of all(slide, `.${name}`)) element.classList.replace(name, `role-${name}`)
    numberSteps(slide)
    takeOverClips(slide)
  }
  if (isAudience()) slides.forEach(silence)
}

/** A picture that is used many times is in the page once, and each use gets a short URL for it. */
function restoreSharedPictures(): void {
  const urls = new Map(Object.entries(readConfig().shared).map(([index, url]) => [index, toObjectUrl(url)]))
  if (urls.size === 0) return
  for (const element of all(document.body, '*')) {
    for (const name of element.getAttributeNames().filter((each) => each.startsWith('data-shared-'))) {
      const url = urls.get(element.getAttribute(name) ?? '')
      if (url) element.setAttribute(name.slice('data-shared-'.length), url)
    }
  }
}

function toObjectUrl(dataUrl: string): string {
  const [head = '', body = ''] = dataUrl.split(',')
  const binary = atob(body)
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index)
  return URL.createObjectURL(new Blob([bytes], { type: head.slice('data:'.length, head.indexOf(';')) }))
}
