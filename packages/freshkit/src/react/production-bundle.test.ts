import { join } from 'node:path'
import { build } from 'vite'
import { expect, it } from 'vitest'

async function bundle(mode: string) {
  const [{ output }]: any = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      write: false,
      lib: { entry: join(import.meta.dirname, 'index.ts'), formats: ['es'] },
      rolldownOptions: { external: [/^react/, /^@tanstack/] },
    },
  })
  return output[0].code
}

it('leaves the check of declarations out of a production bundle', async () => {
  expect(await bundle('development')).toContain('lists.matches rules out')
  expect(await bundle('production')).not.toContain('lists.matches rules out')
})
