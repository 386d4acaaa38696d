import { normalizeLookup, type Read } from '../core/read.ts'
import type { Context } from '../core/repository.ts'
import { endsInContext, forLoad, isId } from './arguments.ts'
import { bypass, Keys, planFor, rowKey, rulesFor, textOf } from './binding.ts'
import type { Binding, Method, Mode } from './binding.ts'
import { keyTag, shortKey, Unshared, type Question } from './question.ts'
import type { ReadRole } from './roles.ts'

/**
 * What `getMany` caches for an id that gave no row. It is no answer for `get`, which may say that
 * with `null`, with `undefined` or by throwing.
 */
export const LEFT_OUT = false

/** The cached form of a method that reads one thing: a row, a list, a page, a count, a query. */
export function cachedRead(binding: Binding, method: string, role: ReadRole, mode: Mode): Method {
  const { engine, entity, repository } = binding
  const { reader } = engine
  const { kind, arity } = role
  const plan = planFor(binding, role)
  const keys = new Keys(binding, method)
  const sharesWithMany = method === binding.getter
  const hasParamsSchema = !!(kind === 'query' ? entity.queries[role.name!] : entity.lists)?.params

  function readOf(args: unknown[]): Read {
    if (kind !== 'lookup') return { kind, name: role.name, argument: args[0] }
    const name = role.name ?? (args[0] as string)
    return { kind, name, argument: normalizeLookup(entity, name, args[arity - 1]) }
  }

  function keyOf(prefix: string, args: unknown[], ctx: Context | undefined): string | undefined {
    if (kind === 'detail') return isId(args[0]) ? rowKey(prefix, args[0]) : undefined
    let parts: unknown[]
    if (kind === 'lookup') {
      // Writes would not name the values of a field that is not declared.
      if (!role.name && !Object.hasOwn(entity.lookups, args[0] as string)) return undefined
      const { name, argument } = readOf(args)
      parts = [name, typeof argument === 'number' ? `${argument}` : argument]
    } else {
      parts = Array.from({ length: arity }, (_, at) => args[at])
      if (parts[0] === undefined) parts[0] = {}
      // The same params mean something else before their schema's transforms than after.
      if (hasParamsSchema && ctx?.validated) parts.push(true)
    }
    const text = textOf(parts)
    return text && shortKey(prefix + text)
  }

  async function readSlowly(args: unknown[], prefix: string, key: string): Promise<unknown> {
    const ctx = (args[arity] ?? undefined) as Context | undefined
    const read = readOf(args)
    const question: Question = {
      ...rulesFor(binding, plan, () => read),
      keys: [key],
      accepts: sharesWithMany ? (value) => value !== LEFT_OUT : undefined,
      async load(_, signal) {
        // A caller may have changed its params since; their answer is not this key's.
        const isSame = keyOf(prefix, args, ctx) === key
        // Where the repository does not normalise, 'Ann' may find nothing and 'ann' a row.
        const isNormal = kind !== 'lookup' || Object.is(read.argument, args[arity - 1])
        const value = await repository[method]!(...forLoad(args, arity, signal))
        return [isSame && (isNormal || value != null) ? value : new Unshared(value)]
      },
    }
    if (mode === 'peek') {
      const [entry] = await reader.peek(question, ctx)
      return entry && engine.entries.open(plan, entry)
    }
    if (mode === 'refresh') await engine.invalidate([{ tags: [keyTag(key)] }])
    const values = await reader.read(question, ctx)
    return values ? values[0] : bypass(binding, plan, method, args, arity)
  }

  // Not an async function: a hit is the hot path, and should cost one promise at most.
  return (...args) => {
    try {
      const isCacheable =
        engine.serves(plan) && (args.length <= arity || endsInContext(args, arity))
      const ctx = args.length > arity ? ((args[arity] ?? undefined) as Context) : undefined
      const prefix = isCacheable ? keys.prefix(ctx) : undefined
      const key = prefix && keyOf(prefix, args, ctx)
      if (!key) {
        return mode === 'peek' ? Promise.resolve() : bypass(binding, plan, method, args, arity)
      }
      const entry = mode === 'read' ? reader.atHand(plan, key, ctx) : undefined
      if (entry && !(sharesWithMany && entry.value === LEFT_OUT))
        return reader.hit(plan, entry, ctx)
      return readSlowly(args, prefix, key)
    } catch (error) {
      return Promise.reject(error as Error)
    }
  }
}
