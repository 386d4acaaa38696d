import type { QueryClient } from '@tanstack/react-query'
import { toCanonical } from '../core/canonical.ts'
import type { Entity, Id, Row } from '../core/entity.ts'
import type { AnyRepository, Context } from '../core/repository.ts'

/** The most ids in one `getMany`. */
const BATCH_SIZE = 100

interface Member {
  id: Id
  ctx: Context
  /** A lone `useGetX` calls `get`; `useGetManyX` always calls `getMany`. */
  many: boolean
  resolve: (row: unknown) => void
  reject: (error: unknown) => void
}

export type GetRow = (client: QueryClient, id: Id, ctx: Context, many: boolean) => Promise<unknown>

/** Gets a row, in one request with the others that its client asks for in the same tick. */
export function createBatcher(entity: Entity, repository: AnyRepository): GetRow {
  const open = new WeakMap<QueryClient, Map<string, Member[]>>()

  async function send(members: Member[]): Promise<void> {
    const [{ id, ctx, many, resolve }] = members as [Member]
    if (members.length === 1 && repository.get && !many)
      return resolve(await repository.get(id, ctx))
    const controller = new AbortController()
    let wanted = members.length
    for (const { ctx } of members) {
      ctx.signal?.addEventListener('abort', () => --wanted || controller.abort())
    }
    const rows = (await repository.getMany!(
      members.map((member) => member.id),
      {
        ...ctx,
        signal: controller.signal,
        fresh: members.some((member) => member.ctx.fresh),
        report: (info) => members.forEach((member) => member.ctx.report?.(info)),
      } satisfies Context,
    )) as (Row | null | undefined)[]
    const byId = new Map(rows.map((row) => [`${row && entity.idOf(row)}`, row]))
    for (const member of members) member.resolve(byId.get(`${member.id}`))
  }

  function sendAll(batches: Map<string, Member[]>): void {
    for (const batch of batches.values()) {
      const wanted = batch.filter(
        ({ ctx, reject }) => !ctx.signal?.aborted || reject(ctx.signal.reason),
      )
      while (wanted.length) {
        const members = wanted.splice(0, BATCH_SIZE)
        send(members).catch((error) => members.forEach((member) => member.reject(error)))
      }
    }
  }

  return (client, id, ctx, many) => {
    if (!repository.getMany) return repository.get!(id, ctx)
    const batches = open.get(client) ?? new Map<string, Member[]>()
    if (!batches.size) {
      open.set(client, batches)
      void Promise.resolve().then(() => (open.delete(client), sendAll(batches)))
    }
    const variant = JSON.stringify(toCanonical(ctx.variant))
    if (!batches.has(variant)) batches.set(variant, [])
    return new Promise((resolve, reject) => {
      batches.get(variant)!.push({ id, ctx, many, resolve, reject })
    })
  }
}
