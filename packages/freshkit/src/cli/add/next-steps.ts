import type { Slice } from './slice.ts'

/** The newest releases of these need Node 22. */
const FOR_NODE_20: Record<string, string> = { vitest: 'vitest@4', msw: 'msw@2', jsdom: 'jsdom@26' }

const TEST_PACKAGES = ['vitest', 'jsdom', 'msw', '@testing-library/react', '@testing-library/dom']

const COMMANDS = {
  npm: { add: 'npm install', run: 'npx' },
  pnpm: { add: 'pnpm add', run: 'pnpm' },
  yarn: { add: 'yarn add', run: 'yarn' },
  bun: { add: 'bun add', run: 'bunx' },
}

export function nextSteps({ app, names, schema, server }: Slice, folder: string): string {
  const { add, run } = COMMANDS[app.manager]
  const old = Number.parseInt(process.versions.node) < 22
  const install = (command: string, needed: string[]): string[] => {
    const missing = needed
      .filter((name) => !app.packages[name])
      .map((name) => (old && FOR_NODE_20[name]) || name)
    return missing.length ? [`${command} ${missing.join(' ')}`] : []
  }
  const commands = [
    ...install(add, ['@tanstack/react-query', ...(schema === 'types' ? [] : [schema])]),
    ...install(`${add} -D`, TEST_PACKAGES),
    `${run} vitest run ${/^[\w./-]+$/.test(folder) ? folder : names.folder}`,
  ]
  return [
    'Next:',
    ...commands.map((command) => `  ${command}`),
    '',
    `Then call useList${names.Many}() from hooks.ts in a component under a QueryClientProvider.`,
    `To work without a backend, run "${run} msw init public --save",`,
    `and give ${names.one}Mocks() from mocks.ts to MSW's setupWorker.`,
    ...(server ? [`On the server, mount serve${names.Many}() from server.ts.`] : []),
  ].join('\n')
}
