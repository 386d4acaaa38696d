import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { transformSync } from '@babel/core'
import { fireEvent, render, screen } from '@testing-library/react'
import { createElement } from 'react'
import { c } from 'react/compiler-runtime'
import { expect, it, onTestFinished } from 'vitest'
import { createScene, settle } from './testing/scene.tsx'

const component = (condition = '') => `
  const { useGetListing, useUpdateListing } = hooks
  function Title({ id }) {
    ${condition}
    const { data } = useGetListing(id)
    const { mutate } = useUpdateListing({ optimistic: true })
    return createElement('button', { onClick: () => mutate({ id, patch: { title: 'New' } }) }, data?.title)
  }`

it('works in a component that the React Compiler has memoised', async () => {
  const plugins = [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]]
  const code = transformSync(component(), {
    plugins,
    filename: 'title.js',
    configFile: false,
  })!.code!
  expect(code).toContain('_c(')
  const { hooks, wrapper } = createScene()
  // oxlint-disable-next-line typescript/no-implied-eval -- the compiled text above
  const build = new Function(
    'hooks',
    'createElement',
    '_c',
    `${code.replace(/^import.*/, '')}; return Title`,
  )
  render(createElement(build(hooks, createElement, c), { id: 1 }), { wrapper })
  fireEvent.click(await screen.findByText('Home 1'))
  await settle()
  expect(screen.getByRole('button').textContent).toBe('New')
})

it('is seen as hooks by the rules-of-hooks lint', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'freshkit-lint-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const lint = (source: string) => {
    writeFileSync(join(cwd, 'title.js'), source)
    const oxlint = join(import.meta.dirname, '../../../../node_modules/.bin/oxlint')
    return spawnSync(oxlint, ['--react-plugin', '-A', 'all', '-D', 'rules-of-hooks'], { cwd })
      .status
  }
  expect([lint(component()), lint(component('if (!id) return null'))]).toEqual([0, 1])
})
