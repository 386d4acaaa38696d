import type { MutationObserverOptions, QueryClient } from '@tanstack/react-query'
import type { ChangeKind } from '../core/change.ts'
import type { Entity, Id, Row } from '../core/entity.ts'
import { defined } from '../core/map-values.ts'
import { castsDoubt } from '../core/refusal.ts'
import type { AnyRepository, Context, Version } from '../core/repository.ts'
import type { ClientChange } from '../core/revise.ts'
import { rowTag } from '../core/tags.ts'
import { apply } from './apply-change.ts'
import { rowAtHand } from './entries.ts'
import { whenOnline } from './managers.ts'
import { gcTimeOf, toRepositoryId, type OptionsFor } from './query-options.ts'
import { mayRetry } from './retry.ts'
import type { Tracker, Write } from './state.ts'
import { originOf, trackerOf } from './tracker.ts'
import { changeOf } from './write-change.ts'
import { beginWrite, endWrite } from './write-queue.ts'
import { rememberWritten } from './written.ts'

export interface WriteOptions {
  /** Shows an update or delete at once, and takes it back if it is refused. */
  optimistic?: boolean
  /** `false` settles the write without waiting for the reads on screen. Default: `true`. */
  awaitRefetch?: boolean
}

export type AnyMutationOptions = MutationObserverOptions<unknown, Error, unknown> & WriteOptions

/** One writing method of a repository. */
export interface Operation {
  entity: Entity
  repository: AnyRepository
  optionsFor: OptionsFor
  method: string
  kind: ChangeKind
}

interface Call {
  ids: Id[]
  args: unknown[]
  patch?: Row
  expectedVersion?: Version
}

/** By TanStack's context object, the one thing that a mutation's callbacks all share. */
const running = new WeakMap<object, [Write, Call]>()

/** The user's options, over the client's defaults, with our steps around their callbacks. */
export function mutationOptions(
  client: QueryClient,
  operation: Operation,
  given?: AnyMutationOptions,
): AnyMutationOptions {
  const { entity, method, kind } = operation
  const tracker = trackerOf(client, entity)
  const options: AnyMutationOptions = client.defaultMutationOptions({
    mutationKey: [entity.name, method],
    gcTime: gcTimeOf(entity.freshness),
    ...given,
  })
  const wait = (refetched: unknown): unknown => options.awaitRefetch !== false && refetched
  const giveUp = (write: Write): unknown =>
    wait(endWrite(tracker, write, () => fail(tracker, operation, write)))
  return {
    ...options,
    retry: (count, error) => mayRetry(options.retry ?? 0, count, error),
    // The place in the queue is taken here, since offline `mutationFn` is put off.
    onMutate: (variables, context) => {
      const call = toCall(operation, variables)
      const preview = options.optimistic ? (kind === 'delete' ? null : call.patch) : undefined
      running.set(context, [beginWrite(tracker, entity, call.ids, preview), call])
      return options.onMutate?.(variables, context)
    },
    mutationFn: async (_, context) => {
      const [write, call] = running.get(context)!
      await write.turn
      if ((options.networkMode ?? 'online') === 'online') await whenOnline()
      const reply = await send(tracker, operation, write, call).catch(async (error: Error) => {
        // The cache's own `onError` runs before ours, and may look at the row or write to it.
        if (!mayRetry(!!options.retry, 0, error)) await giveUp(write)
        throw error
      })
      await wait(endWrite(tracker, write, () => succeed(tracker, operation, write, call, reply)))
      if (write.signal.aborted) throw write.signal.reason
      return reply
    },
    onError: async (error, variables, result, context) => {
      const [write] = running.get(context) ?? []
      if (write) await giveUp(write)
      return options.onError?.(error, variables, result, context)
    },
  }
}

function toCall({ entity, method }: Operation, variables: unknown): Call {
  const toId = (id: unknown): Id => {
    if (typeof id === 'string' || typeof id === 'number') return toRepositoryId(entity, id)
    throw new TypeError(
      process.env.NODE_ENV !== 'production'
        ? `${entity.name}.${method} needs an id, not ${id === null ? id : typeof id}`
        : 'Invalid id',
    )
  }
  if (method === 'create') {
    const id = entity.idOf(Object(variables) as object)
    return { ids: id == null ? [] : [id], args: [variables] }
  }
  if (method === 'deleteMany') {
    const ids = [...new Set(Array.from(variables as Id[], toId))]
    return { ids, args: [ids] }
  }
  const given = (typeof variables === 'object' && variables ? variables : { id: variables }) as {
    id: unknown
    patch?: Row
    input?: unknown
    expectedVersion?: Version
  }
  const id = toId(given.id)
  const call = { ids: [id], args: [id], expectedVersion: given.expectedVersion }
  if (method !== 'update')
    return entity.commands[method] ? { ...call, args: [id, given.input] } : call
  if (given.patch) return { ...call, args: [id, given.patch], patch: defined(given.patch) }
  throw new TypeError(
    process.env.NODE_ENV !== 'production'
      ? `${entity.name}.update needs { id, patch }`
      : 'Invalid patch',
  )
}

async function send(
  tracker: Tracker,
  operation: Operation,
  write: Write,
  call: Call,
): Promise<unknown> {
  const { entity, repository, method, kind } = operation
  const { signal } = write
  if (signal.aborted) throw signal.reason
  // Taken before the request: a read that lands meanwhile may hold the write's result already.
  write.before ??= write.ids.map((id) => rowAtHand(tracker, entity, id))
  write.changes ??= []
  for (const id of write.ids) {
    rememberWritten(tracker, rowTag(entity.name, id), {}, kind === 'create' || !!repository.restore)
  }
  const { expectedVersion } = call
  const ctx: Context = defined({ signal, origin: originOf(tracker), expectedVersion })
  try {
    return await repository[method]!(...call.args, ctx)
  } catch (error) {
    write.doubtful ||= castsDoubt(error)
    throw error
  }
}

function succeed(
  tracker: Tracker,
  operation: Operation,
  write: Write,
  call: Call,
  reply: unknown,
): unknown {
  const { entity, repository, optionsFor, method, kind } = operation
  const { client } = tracker
  // The id that a creating command is given is its source's, not the new row's.
  const ids =
    kind === 'create' && (method !== 'create' || !write.ids.length) ? [undefined] : write.ids
  const restorable = !!repository.restore && method !== 'forceDelete'
  return Promise.all(
    ids.map((given, at) => {
      const before = kind === 'create' ? undefined : write.before![at]
      const outcome = {
        kind,
        id: given,
        before,
        patch: call.patch,
        reply,
        restorable,
        since: write.changes!,
      }
      const change = changeOf(tracker, entity, outcome)
      const { id } = change
      if (change.whole && (repository.get || repository.getMany)) {
        const options = client.defaultQueryOptions(optionsFor({ kind: 'detail', argument: id }))
        client.getQueryCache().build(client, options)
      }
      return apply(tracker, entity, change)
    }),
  )
}

/** A refusal changed nothing. Otherwise nobody knows what became of the rows (G3). */
function fail(tracker: Tracker, { entity, kind }: Operation, write: Write): unknown {
  if (!write.doubtful) return undefined
  const changes: ClientChange[] =
    kind === 'create' || kind === 'all'
      ? [{ kind, unanswered: true }]
      : write.ids.map((id) => ({ kind: 'upsert', id, unanswered: true }))
  return Promise.all(changes.map((change) => apply(tracker, entity, change)))
}
