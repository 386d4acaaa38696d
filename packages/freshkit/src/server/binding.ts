import { toCanonical } from '../core/canonical.ts'
import type { Entity, Id } from '../core/entity.ts'
import { isSingle, policyOf, rowsOf, type Read } from '../core/read.ts'
import type { Context } from '../core/repository.ts'
import { check } from '../core/schema.ts'
import { isId, isPlainData } from './arguments.ts'
import type { Engine } from './engine.ts'
import { toPlan, type Plan, type Tuning } from './plan.ts'
import { shortKey, type Question } from './question.ts'
import { must } from './settings.ts'
import { likelyTags, tagsOfResult } from './server-tags.ts'

export type Method = (...args: unknown[]) => unknown

/** `'peek'` never loads; `'refresh'` always does. */
export type Mode = 'read' | 'peek' | 'refresh'

/** One repository, wrapped: what its cached methods have in common. */
export interface Binding {
  engine: Engine
  entity: Entity
  repository: Record<string, Method>
  scope: (() => unknown) | undefined
  namespace: string
  tuning: Required<Tuning>
  ttl: Plan['ttl']
  writeThrough: boolean
  /** The method whose entries `getMany` shares and write-through fills. */
  getter: string | undefined
}

export function planFor({ engine, entity, tuning, ttl }: Binding, read: Read): Plan {
  const meter = engine.monitor.meter(entity.name)
  return toPlan(meter, policyOf(entity, read), tuning, isSingle(read) ? ttl : undefined)
}

/**
 * Makes the keys of one method: `entity:["namespace","method"]"scope"variant|argument`. All before
 * the bar is JSON, so no part can pass for another.
 */
export class Keys {
  readonly #binding: Binding
  readonly #base: string
  readonly #unscoped: string

  constructor(binding: Binding, method: string) {
    this.#binding = binding
    this.#base = `${binding.entity.name}:${JSON.stringify([binding.namespace, method])}`
    this.#unscoped = `${this.#base}|`
  }

  /** All that comes before the argument; `undefined` where the read must go past the cache. */
  prefix(ctx: Context | undefined): string | undefined {
    const { scope, entity } = this.#binding
    const variant = ctx?.variant
    if (!scope && variant === undefined) return this.#unscoped
    let prefix = this.#base
    if (scope) {
      const name = scope()
      if (name == null || name === '') return undefined
      // An object or a promise would print the same for every user.
      must(
        isId(name),
        `cached(${entity.name}): what scope returns`,
        'a string, a number or nothing',
      )
      if (Number.isNaN(name)) return undefined
      prefix += JSON.stringify(`${name}`)
    }
    if (variant === undefined) return `${prefix}|`
    const text = textOf([variant])
    return text && `${prefix}${text}|`
  }
}

export const rowKey = (prefix: string, id: Id): string => shortKey(`${prefix}${id}`)

/** Equal for arguments of equal meaning; `undefined` for those that are not plain data. */
export function textOf(parts: readonly unknown[]): string | undefined {
  try {
    return parts.every((part) => isPlainData(part)) ? JSON.stringify(toCanonical(parts)) : undefined
  } catch {
    return undefined
  }
}

/** The parts of a question that follow from the entity. `readAt` gives the read behind each key. */
export function rulesFor(
  { entity }: Binding,
  plan: Plan,
  readAt: (at: number) => Read,
): Pick<Question, 'plan' | 'tags' | 'likelyTags' | 'check'> {
  return {
    plan,
    tags: (at, value) => (plan.followsWrites ? tagsOfResult(entity, readAt(at), value) : []),
    likelyTags: (at) => (plan.followsWrites ? likelyTags(entity, readAt(at)) : []),
    check: (value) => checkResult(entity, readAt(0), value),
  }
}

async function checkResult(entity: Entity, read: Read, value: unknown): Promise<void> {
  if (read.kind === 'query') return check(entity.queries[read.name!]!.result, value, read.name!)
  const schema = isSingle(read) ? entity.schema : (entity.lists.schema ?? entity.schema)
  if (schema) for (const row of rowsOf(read, value)) await check(schema, row, entity.name)
}

/** Calls the repository as though there were no cache. */
export async function bypass(
  { repository }: Binding,
  plan: Plan,
  method: string,
  args: readonly unknown[],
  arity: number,
): Promise<unknown> {
  plan.meter.count('bypass')
  const ctx = args[arity] as Context | undefined
  // First, so that a layer below can say more.
  if (typeof ctx?.report === 'function') ctx.report({ cache: 'bypass', age: 0 })
  return repository[method]!(...args)
}
