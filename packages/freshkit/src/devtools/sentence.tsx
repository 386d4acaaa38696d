import type { ReactNode } from 'react'
import { styles } from './styles.ts'

/** Text in which backticks mark code. */
export function Sentence({ text }: { text: string }): ReactNode {
  return text.split('`').map((part, at) =>
    at % 2 ? (
      <code key={at} style={styles.code}>
        {part}
      </code>
    ) : (
      part
    ),
  )
}
