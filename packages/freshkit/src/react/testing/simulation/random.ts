/** A seeded generator (a 32-bit counter through an integer hash). */
export function createRandom(seed: number) {
  let counter = Math.imul(seed, 0x9e3779b1)
  const next = () => {
    let x = (counter = (counter + 0x7f4a7c15) | 0)
    x = Math.imul(x ^ (x >>> 16), 0x85ebca6b)
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35)
    return ((x ^ (x >>> 16)) >>> 0) / 2 ** 32
  }
  const below = (limit: number) => Math.floor(next() * limit)
  return {
    below,
    chance: (probability: number) => next() < probability,
    pick: <T>(items: readonly T[]) => items[below(items.length)]!,
  }
}

export type Random = ReturnType<typeof createRandom>
