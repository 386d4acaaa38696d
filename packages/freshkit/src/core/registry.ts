import type { Entity } from './entity.ts'

/**
 * The latest declaration of each name. Relations name their entities so that entity files need not
 * import each other; this is where a name is followed. It holds declarations, never data.
 */
export const declared: Map<string, Entity> = new Map()

export type FindEntity = (name: string) => Entity | undefined

export const findDeclared: FindEntity = (name) => declared.get(name)
