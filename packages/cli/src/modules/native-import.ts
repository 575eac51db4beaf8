/** `import()`, in a file that stays outside the CLI's bundle: code from V8's cache cannot call it on Node 20. */
export const nativeImport = (specifier: string): Promise<Record<string, unknown>> => import(specifier)
