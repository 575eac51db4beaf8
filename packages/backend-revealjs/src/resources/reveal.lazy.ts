export { default } from 'embed:./reveal.build.mjs'
