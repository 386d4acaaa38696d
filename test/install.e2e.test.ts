import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import manifest from '../packages/freshkit/package.json' with { type: 'json' }
import { goOutside, root, type Outside } from './outside.ts'

const lowestQuery = /\d+\.\d+\.\d+/.exec(manifest.peerDependencies['@tanstack/react-query'])![0]

const react = (version: string, query: string) => [
  ...['react', 'react-dom'].flatMap((name) => [
    `${name}@${version}`,
    `@types/${name}@${Number.parseInt(version)}`,
  ]),
  `@tanstack/react-query@${query}`,
]
const NEWEST = react('19', '5')
const OLDEST = react('18.2.0', lowestQuery)
// That release's own declarations import its build tools.
const FOR_OLDEST = { skipLibCheck: true }

const SCREENS = {
  '': 'first: Loft; all: Loft',
  create: 'first: Loft; all: Loft,Barn',
  update: 'first: Attic; all: Attic,Barn',
  delete: 'first: none; all: Barn',
  signOut: 'first: none; all: ',
}

let outside: Outside
beforeAll(async () => {
  outside = await goOutside(['jsdom@26'])
})
afterAll(() => outside?.remove())

function emptyApp(name: string) {
  const app = outside.folder(name)
  cpSync(join(import.meta.dirname, 'consumer'), app, { recursive: true })
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }')
  return app
}

/** With the libraries' own types checked too, and none of Node's. */
async function compile(app: string, overrides: object = {}, file = 'hooks.ts') {
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    strict: true,
    types: [],
    outDir: 'out',
    ...overrides,
  }
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }))
  await outside.run(app, 'node', join(root, 'node_modules/typescript/bin/tsc'))
}

async function expectHooksToRun(app: string, file = 'out/hooks.js') {
  const steps = Object.entries(SCREENS).map((step) => step.join('='))
  const printed = await outside.run(app, 'node', 'click-through.js', file, ...steps)
  expect(printed.split('\n').slice(0, -1)).toEqual(Object.values(SCREENS))
}

const evaluate = (app: string, code: string, ...flags: string[]) =>
  outside.run(app, 'node', ...flags, '--input-type=module', '--eval', code)

describe('from the tarball with npm, beside nothing but React 19 and TanStack Query', () => {
  let app: string
  beforeAll(async () => {
    app = emptyApp('npm-tarball')
    await outside.run(app, 'npm', 'install', outside.tarball, ...NEWEST)
  })

  it('no other peer comes along', () => {
    const peers = readdirSync(join(app, 'node_modules')).filter((name) =>
      Object.keys(manifest.peerDependencies).some((peer) => peer.split('/')[0] === name),
    )
    expect(peers).toEqual(['@tanstack', 'react'])
  })

  it('the hooks type-check and run on Node 20', async () => {
    expect(await outside.run(app, 'node', '--version')).toMatch(/^v20\./)
    await compile(app)
    await expectHooksToRun(app)
  })

  it('the hooks bundle for a browser with no warning, and the bundle runs', async () => {
    await compile(app, { module: 'preserve' })
    await outside.run(app, 'node', join(root, 'node_modules/vite/bin/vite.js'), 'build')
    await expectHooksToRun(app, 'dist/bundle.js')
  })

  it('a shared package can export what it infers, with declaration files', async () => {
    await compile(app, { declaration: true }, 'shared.ts')
    expect(readFileSync(join(app, 'out/shared.d.ts'), 'utf8')).toContain('useGetListing')
  })

  it('a server component can import freshkit and freshkit/query', async () => {
    const code = `
      import * as React from 'react'
      import { defineEntity, memoryRepository } from 'freshkit'
      import { createQueries } from 'freshkit/query'
      const note = defineEntity({ name: 'note' })
      const { queryKey } = createQueries(note, memoryRepository(note)).get(7)
      console.log(typeof React.useState, queryKey.join())`
    expect(await evaluate(app, code, '--conditions=react-server')).toBe('undefined note,detail,7\n')
  })

  it('the server side runs on Node 20', async () => {
    expect(await outside.run(app, 'node', 'server.js')).toBe('Loft Attic\n')
  })

  it.for(['redis', 'devtools'])('freshkit/%s imports on Node 20', async (entry) => {
    const code = `console.log(Object.keys(await import('freshkit/${entry}')).length)`
    expect(Number(await evaluate(app, code))).toBeGreaterThan(0)
  })
})

it(`from the tarball with pnpm, the hooks run on React 18.2 and Query ${lowestQuery}`, async () => {
  const app = emptyApp('pnpm-tarball')
  await outside.run(app, 'pnpm', 'add', outside.tarball, ...OLDEST)
  await compile(app, FOR_OLDEST)
  await expectHooksToRun(app)
})

describe(
  'from a git URL the package builds itself, and its hooks run',
  { timeout: 600_000 },
  () => {
    let url: string
    let commit: string
    beforeAll(async () => {
      const git = (...args: string[]) => outside.run(outside.source, 'git', ...args)
      const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid']
      await git('init')
      await git('add', '.')
      await git(...author, '-c', 'commit.gpgsign=false', 'commit', '--no-verify', '-m', 'Snapshot')
      url = `git+${pathToFileURL(outside.source).href}`
      commit = (await git('rev-parse', 'HEAD')).trim()
    })

    it('with npm', async () => {
      const app = emptyApp('npm-git')
      await outside.run(
        app,
        'npm',
        'install',
        `${url}#${commit}::path:packages/freshkit`,
        ...OLDEST,
      )
      await compile(app, FOR_OLDEST)
      await expectHooksToRun(app)
    })

    it('with pnpm', async () => {
      const app = emptyApp('pnpm-git')
      const allow = `--allow-build=freshkit@${url}`
      await outside.run(app, 'pnpm', 'add', allow, `${url}#path:packages/freshkit`, ...NEWEST)
      await compile(app)
      await expectHooksToRun(app)
    })
  },
)

it('npm installs it beside old versions of peers that the app does not use with it', async () => {
  const app = emptyApp('old-peers')
  const old = ['react@17', 'redis@4', 'rxjs@6', '@nestjs/common@7', 'msw@1']
  await outside.run(app, 'npm', 'install', '--package-lock-only', ...old)
  await outside.run(app, 'npm', 'install', '--package-lock-only', outside.tarball)
  expect(await outside.run(app, 'npm', 'ls', '--package-lock-only')).toContain('freshkit@')
})
