/** A failure that the user can mend. Its message is printed without a stack. */
export class CommandError extends Error {}

export function oneOf<const Choice extends string>(
  what: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice
  throw new CommandError(`${what} must be one of ${choices.join(', ')}, not "${value}"`)
}
