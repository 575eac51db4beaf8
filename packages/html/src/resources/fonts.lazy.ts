export { default } from 'embed:./fonts.build.mjs'
