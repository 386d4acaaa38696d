/** The source of one slice with every hook, each of them called and its result used. */
export function typedSlice(index: number): string {
  const name = `thing${index}`
  const One = `Thing${index}`
  const Many = `${One}s`
  // A field of its own keeps the compiler from reusing another slice's types.
  const own = `field${index}`
  return `import { defineEntity, memoryRepository } from 'freshkit'
import { createQueryHooks } from 'freshkit/react'
import { z } from 'zod'

const fields = { title: z.string(), slug: z.string(), city: z.string(), ${own}: z.number() }
const params = z.object({ city: z.string().optional(), ${own}: z.number().optional() })

export const ${name} = defineEntity({
  name: '${name}',
  schema: z.object({ ...fields, id: z.number(), revision: z.number(), deleted: z.boolean() }),
  version: 'revision',
  softDelete: 'deleted',
  inputs: { create: z.object(fields), update: z.object(fields).partial() },
  lists: {
    params,
    dependsOn: ['city', '${own}'],
    matches: (row, { city }) => !city || row.city === city,
  },
  lookups: { slug: { normalize: (slug) => slug.toLowerCase() } },
  touches: { parent: (row) => row.${own} },
  queries: { stats: { params, result: z.object({ ${own}: z.number() }), dependsOn: ['${own}'] } },
  commands: { publish: { input: z.object({ ${own}: z.number() }) } },
})

export const hooks = createQueryHooks(${name}, memoryRepository(${name}))

export function useReads(): (number | undefined)[] {
  return [
    hooks.useGet${One}(1).data?.${own},
    hooks.useGet${One}(1, { select: (row) => row?.${own} }).data,
    hooks.useGetMany${Many}([1, 2]).data?.[0]?.${own},
    hooks.useGet${One}BySlug('loft').data?.${own},
    hooks.useList${Many}({ city: 'Lyon' }).data?.[0]?.${own},
    hooks.useCount${Many}({ ${own}: 1 }).data,
    hooks.usePage${Many}({}, 2).data?.rows[0]?.${own},
    hooks.useInfinite${Many}().data?.pages[0]?.rows[0]?.${own},
    hooks.useSuspenseGet${One}(1).data?.${own},
    hooks.useSuspenseList${Many}().data[0]?.${own},
    hooks.useSuspenseInfinite${Many}().data.pages[0]?.rows[0]?.${own},
    hooks.use${One}Stats({ city: 'Lyon' }).data?.${own},
    hooks.${name}Queries.get(1).staleTime,
    hooks.${name}Keys.list({ ${own}: 1 }).length,
  ]
}

export function useWrites(): void {
  hooks.useCreate${One}().mutate({ title: 'Loft', slug: 'loft', city: 'Lyon', ${own}: 1 })
  hooks.useUpdate${One}({ optimistic: true }).mutate({ id: 1, patch: { ${own}: 2 } })
  // @ts-expect-error The types have not decayed to \`any\`.
  hooks.useUpdate${One}().mutate({ id: 1, patch: { ${own}: 'two' } })
  hooks.useDelete${One}().mutate(1)
  hooks.useRestore${One}().mutate(1)
  hooks.useForceDelete${One}().mutate(1)
  hooks.useDeleteMany${Many}().mutate([1, 2])
  hooks.usePublish${One}().mutate({ id: 1, input: { ${own}: 1 } })
}
`
}
