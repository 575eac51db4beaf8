export { default } from 'embed:./all-icons.build.mjs'
