import { ValidationError } from 'freshkit'
import { useEffect, type ReactNode } from 'react'
import { create } from 'zustand'

const useToast = create<{ shown?: { text: string; failed?: boolean } }>(() => ({}))

export function toast(text: string): void {
  useToast.setState({ shown: { text } })
}

export function toastFailure(error: Error): void {
  const cause = error instanceof ValidationError ? error.issues[0]?.message : undefined
  useToast.setState({ shown: { text: `Not saved. ${cause ?? error.message}`, failed: true } })
}

export function Toast(): ReactNode {
  const { shown } = useToast()
  useEffect(() => {
    const timer = setTimeout(() => useToast.setState({ shown: undefined }), 5000)
    return () => clearTimeout(timer)
  }, [shown])
  return (
    <div role="status" className="toast">
      {shown && <p data-failed={shown.failed}>{shown.text}</p>}
    </div>
  )
}
