import { registerHooks } from 'node:module'

// The `source` condition is meant for this workspace. Some dependencies have one too, and Node
// refuses to run TypeScript from node_modules.
registerHooks({
  resolve(specifier, context, next) {
    if (/^(freshkit|marketplace)(\/|$)/.test(specifier)) return next(specifier, context)
    const conditions = [...context.conditions].filter((condition) => condition !== 'source')
    return next(specifier, { ...context, conditions })
  },
})
