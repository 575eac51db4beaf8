export { default } from 'embed:../in-worker/metafiles.ts.gz'
