import type { Field } from './fields.ts'
import type { Slice } from './slice.ts'

// Sample values as source text. Each differs from the one numbered before it.

export function sampleValue({ name, type }: Field, number: number): string {
  return {
    string: `'${name} ${number}'`,
    number: `${number * 10}`,
    boolean: `${number % 2 === 0}`,
    date: `'2030-01-0${number}'`,
    datetime: `'2030-01-0${number}T12:00:00Z'`,
  }[type]
}

export function sampleId({ fields }: Slice, number: number): string {
  return fields.id === 'number' ? `${number}` : `'${number}'`
}

export function sampleInput({ fields }: Slice, number: number): string[] {
  return fields.inputs.map((field) => `${field.name}: ${sampleValue(field, number)}`)
}

/** An object on one line where it is short, or else over several at that indent. */
export function objectText(members: string[], indent: string): string {
  const short = `{ ${members.join(', ')} }`
  if (short.length <= 70) return short
  return `{\n${members.map((member) => `${indent}  ${member},\n`).join('')}${indent}}`
}
