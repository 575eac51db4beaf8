export { default } from 'embed:./latin-fonts.build.mjs'
