import { join } from 'node:path'

export interface Config {
  host: string
  /** 0 takes any free port. */
  port: number
  /** A file, or `':memory:'`. */
  databasePath: string
  redisUrl?: string
  /** `false` sends every read to the database, for comparison. */
  isCached: boolean
}

export function readConfig(env: NodeJS.ProcessEnv): Config {
  const { HOST, PORT, DATABASE_PATH, REDIS_URL, CACHE } = env
  if (PORT && !(/^\d{1,5}$/.test(PORT) && Number(PORT) <= 65_535)) {
    throw new Error(`PORT must be a number from 0 to 65535, not "${PORT}"`)
  }
  // The value is left out of the message, as it may hold a password.
  if (REDIS_URL && !/^rediss?:$/.test(URL.parse(REDIS_URL)?.protocol ?? '')) {
    throw new Error('REDIS_URL must be a URL that begins with redis:// or rediss://')
  }
  if (CACHE && CACHE !== 'on' && CACHE !== 'off') {
    throw new Error(`CACHE must be on or off, not "${CACHE}"`)
  }
  return {
    host: HOST || '127.0.0.1',
    port: Number(PORT || 3000),
    databasePath: DATABASE_PATH || join(import.meta.dirname, '../marketplace.sqlite'),
    redisUrl: REDIS_URL || undefined,
    isCached: CACHE !== 'off',
  }
}
