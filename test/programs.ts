import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const programs = {
  chromium: {
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    setting: 'CHROMIUM_PATH',
    install: 'apt-get install chromium',
  },
  redis: {
    names: ['redis-server'],
    setting: 'REDIS_SERVER_PATH',
    install: 'apt-get install redis-server',
  },
  varnish: {
    names: ['varnishd'],
    setting: 'VARNISHD_PATH',
    install: 'apt-get install varnish varnish-modules',
  },
}

export type Program = keyof typeof programs

/** The path of an outside program, from its setting or from PATH. */
export function findProgram(program: Program) {
  const { names, setting } = programs[program]
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  const candidates = process.env[setting]
    ? [process.env[setting]]
    : names.flatMap((name) => folders.map((folder) => join(folder, name)))
  return candidates.find((path) => existsSync(path))
}

export function howToGet(program: Program) {
  const { names, setting, install } = programs[program]
  return `${names[0]} was not found: run \`${install}\`, or set ${setting} to its path`
}
