/** A file of the package as a string, put there at build time by `scripts/embed.mjs`. */
declare module 'embed:*' {
  const content: string
  export default content
}

/** A large collection, with a function that loads each part. `scripts/parts.mjs` makes it at build time. */
declare module 'parts:*' {
  const parts: Record<string, (<Part>() => Promise<Part>) | undefined>
  export default parts
}
