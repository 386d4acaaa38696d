import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import type { Block } from './markdown-page.ts'

const root = join(import.meta.dirname, '..')
const library = join(root, 'packages/freshkit')

const tsconfig = {
  extends: join(root, 'tsconfig.base.json'),
  compilerOptions: {
    module: 'preserve',
    moduleDetection: 'force',
    types: ['node', 'vite/client'],
    // Nest needs both.
    experimentalDecorators: true,
    erasableSyntaxOnly: false,
  },
}

export interface Problem {
  /** `undefined` for an error outside every block. */
  page: string | undefined
  message: string
}

/** Type-checks each block as a module of its own, beside the other blocks of its page. */
export function checkBlocks(pages: Map<string, Block[]>): Problem[] {
  const withBlocks = [...pages].filter(([, blocks]) => blocks.length)
  if (!withBlocks.length) return []
  const problems = compile(new Map(withBlocks))
  // One syntax error makes tsc skip all type checks, so the other pages have not passed yet.
  const others = withBlocks.filter(([name]) => !problems.some(({ page }) => page === name))
  const hidden = others.length < withBlocks.length && problems.some(isSyntaxError)
  return hidden ? [...problems, ...checkBlocks(new Map(others))] : problems
}

const isSyntaxError = ({ message }: Problem) => / TS(1\d{3}|17\d{3}|2657|2809):/.test(message)

function compile(pages: Map<string, Block[]>): Problem[] {
  const scratch = mkdtempSync(join(tmpdir(), 'freshkit-docs-'))
  try {
    // Nested, so that an import is looked for in freshkit, its dependencies, then the workspace's.
    const project = join(scratch, 'library/pages')
    mkdirSync(join(project, 'node_modules'), { recursive: true })
    symlinkSync(library, join(project, 'node_modules/freshkit'), 'junction')
    symlinkSync(join(library, 'node_modules'), join(scratch, 'library/node_modules'), 'junction')
    symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'), 'junction')
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(tsconfig))

    const problems: Problem[] = []
    const origins = new Map<string, { page: string; line: number }>()
    for (const [page, blocks] of pages) {
      for (const { file, code, line } of blocks) {
        const path = `${page}/${file}`
        if (origins.has(path)) {
          problems.push({ page, message: `${page}:${line + 1} a second block named ${file}` })
          continue
        }
        origins.set(path, { page, line })
        mkdirSync(dirname(join(project, path)), { recursive: true })
        writeFileSync(join(project, path), code)
      }
    }

    for (const report of runTsc(project)) {
      const [, path = '', line, message] = /^(.+?)\((\d+),\d+\): (.*)/s.exec(report) ?? []
      const origin = origins.get(path)
      problems.push({
        page: origin?.page,
        message: origin ? `${origin.page}:${origin.line + Number(line)} ${message}` : report,
      })
    }
    return problems
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

function runTsc(cwd: string) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd,
    encoding: 'utf8',
  })
  if (status === 0) return []
  // The further lines of one report are indented.
  return `${stdout}${stderr}`.trim().split(/\r?\n(?=\S)/)
}
