/**
 * The address of a new listing. The id makes it unique. It is assigned once and outlives a change
 * of title, so that links keep working.
 */
export function slugOf({ id, title }: { id: number; title: string }): string {
  const plain = title.normalize('NFKD').replace(/[\p{M}'’]/gu, '')
  const words = plain.toLowerCase().match(/[a-z0-9]+/g) ?? ['listing']
  return [...words, id].join('-')
}
