export { default } from 'embed:./reveal-plugins.build.mjs'
