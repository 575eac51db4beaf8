import fonts from './fonts.build.mjs'

// Fontsource lists the Latin subset last.
export default Object.fromEntries(Object.entries(fonts).map(([face, rules]) => [face, rules.slice(-1)]))
