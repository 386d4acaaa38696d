import { ValidationError } from 'freshkit'
import { createContext, use, useId, type ReactNode } from 'react'

const WriteError = createContext<unknown>(null)

export interface Write {
  error: unknown
  isPending: boolean
}

/** A form's entry by name, as text. */
type Entry = (name: string) => string

interface FormProps {
  /** The mutation that the form starts. Its validation issues appear under their fields. */
  write: Write
  action: string
  onSubmit: (entry: Entry, form: HTMLFormElement) => void
  children: ReactNode
}

export function Form({ write, action, onSubmit, children }: FormProps): ReactNode {
  return (
    <form
      className="form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault()
        if (write.isPending) return
        const entries = new FormData(event.currentTarget)
        onSubmit((name) => (entries.get(name) as string | null) ?? '', event.currentTarget)
      }}
    >
      <WriteError value={write.error}>{children}</WriteError>
      <button className="button primary" aria-disabled={write.isPending}>
        {write.isPending ? 'Saving…' : action}
      </button>
    </form>
  )
}

interface ControlProps {
  id: string
  name: string
  'aria-invalid': boolean
  'aria-describedby': string | undefined
}

interface FieldProps {
  name: string
  label: string
  children: (props: ControlProps) => ReactNode
}

export function Field({ name, label, children }: FieldProps): ReactNode {
  const id = useId()
  const error = use(WriteError)
  const issue =
    error instanceof ValidationError ? error.issues.find(({ path }) => path === name) : undefined
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, name, 'aria-invalid': !!issue, 'aria-describedby': issue && `${id}-issue` })}
      {issue && (
        <p id={`${id}-issue`} role="alert">
          {issue.message}
        </p>
      )}
    </div>
  )
}
