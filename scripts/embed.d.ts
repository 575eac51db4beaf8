/** A file of the package as a string, put there at build time by `scripts/embed.mjs`. */
declare module 'embed:*' {
  const content: string
  export default content
}
