import { checkFreshness } from '../core/check-declaration.ts'
import type { Duration } from '../core/duration.ts'
import { toPolicy, type Freshness } from '../core/freshness.ts'
import { findDeclared } from '../core/registry.ts'
import { anyTag } from '../core/tags.ts'
import type { Engine } from './engine.ts'
import { toPlan, toTuning, TUNING, type Plan, type Tuning } from './plan.ts'
import { keyTag, shortKey, type Question } from './question.ts'
import { checkNames, must } from './settings.ts'

export interface RememberOptions<T> extends Tuning {
  freshness?: Freshness
  /** For `invalidate`. An entity's name follows every write to it; `listing:row:7` follows one row. */
  tags?: readonly string[]
  /** A `staleTime` computed from the value. */
  ttl?: (value: T) => Duration | undefined
  /** Drops what is cached, in every process, and loads. */
  refresh?: boolean
  signal?: AbortSignal
}

export type Loader<T> = (ctx: { signal?: AbortSignal }) => T | Promise<T>

/** Stands where an entity's name does, in keys and in `stats()`. No entity can have it. */
const NAME = '(remember)'
const OPTIONS = [...TUNING, 'freshness', 'tags', 'ttl', 'refresh', 'signal']
const MAX_TAGS = 10_000
const MAX_PREFIXES = 12

function keyOf(key: string): string {
  must(typeof key === 'string' && key, 'A key', 'a string that is not empty')
  return shortKey(`${NAME}:|${key}`)
}

export function toStrings(given: string | readonly string[], what: string): string[] {
  const all: unknown = typeof given === 'string' ? [given] : given
  must(Array.isArray(all), what, 'a string or an array of strings')
  must(all.length <= MAX_TAGS, what, `at most ${MAX_TAGS} at a time`)
  must(
    all.every((item) => typeof item === 'string'),
    what,
    'strings',
  )
  return [...all]
}

/** A tag for the empty prefix, and for each that ends in punctuation, the longest last. */
function prefixTags(key: string): string[] {
  const tags = [`${NAME}:prefix:`]
  for (const { index } of key.matchAll(/[ -/:-@[-`{-~]/g)) {
    if (tags.push(`${NAME}:prefix:${key.slice(0, index + 1)}`) > MAX_PREFIXES) break
  }
  return tags
}

/** A write touches either an entity's own tag or narrower ones, so a reader must carry both. */
function withEntityTags(tag: string): string[] {
  const [entity] = tag.split(':', 1) as [string]
  if (tag === entity) return [tag, anyTag(entity)]
  return findDeclared(entity) ? [tag, entity] : [tag]
}

export function tagsToForget(what: string | readonly string[] | { pattern: string }): string[] {
  if (typeof what !== 'object' || !what || !('pattern' in what)) {
    return toStrings(what, 'forget: keys').map((key) => keyTag(keyOf(key)))
  }
  must(typeof what.pattern === 'string', 'forget: pattern', "a string such as 'report:*'")
  const star = what.pattern.indexOf('*')
  return star < 0 ? tagsToForget(what.pattern) : prefixTags(what.pattern.slice(0, star)).slice(-1)
}

function planOf(engine: Engine, options: RememberOptions<never>): Plan {
  checkNames(options, OPTIONS, 'remember')
  const { freshness = {}, ttl } = options
  checkFreshness(freshness, 'remember: freshness')
  must(ttl === undefined || typeof ttl === 'function', 'remember: ttl', 'a function of the value')
  return toPlan(
    engine.monitor.meter(NAME),
    toPolicy(freshness, 'remember: freshness'),
    toTuning(options, engine.tuning, 'remember'),
    ttl as Plan['ttl'],
  )
}

export async function remember<T>(
  engine: Engine,
  name: string,
  loader: Loader<T>,
  options: RememberOptions<T> = {},
): Promise<T> {
  const key = keyOf(name)
  must(typeof loader === 'function', 'remember: the loader', 'a function')
  const plan = planOf(engine, options)
  const given = toStrings(options.tags ?? [], 'remember: tags')
  if (engine.serves(plan)) {
    if (options.refresh) await engine.invalidate([{ tags: [keyTag(key)] }])
    const entry = engine.reader.atHand(plan, key, options)
    if (entry) return engine.reader.hit(plan, entry, undefined) as Promise<T>
    const tags = [
      ...prefixTags(name),
      ...(plan.followsWrites ? given.flatMap(withEntityTags) : given),
    ]
    const question: Question = {
      plan,
      keys: [key],
      tags: () => tags,
      likelyTags: () => tags,
      load: async (_, signal) => [await loader({ signal })],
    }
    const values = await engine.reader.read(question, options)
    if (values) return values[0] as T
  }
  plan.meter.count('bypass')
  return loader({ signal: options.signal })
}

export async function peekRemembered(engine: Engine, name: string): Promise<unknown> {
  const plan = planOf(engine, { freshness: { consistency: 'strong' } })
  const keys = [keyOf(name)]
  if (!engine.serves(plan)) return undefined
  const [entry] = await engine.reader.peek({ plan, keys }, undefined)
  return entry && engine.entries.open(plan, entry)
}
