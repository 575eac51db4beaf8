/** In a site, `:slides-url:` names the site's folder. Nothing if it names a deck's page, or is no address on the web. */
export function siteAddressOf(written = ''): string | undefined {
  if (!/^https?:\/\/[^/]/i.test(written) || !URL.canParse(written)) return undefined
  const address = new URL(written)
  if (/(?<!\/index)\.html?$/i.test(address.pathname)) return undefined
  address.pathname = address.pathname.replace(/(?:\/index\.html?|\/)?$/i, '/')
  return new URL('.', address).href
}
