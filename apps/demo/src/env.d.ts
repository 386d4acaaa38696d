/// <reference types="vite/client" />

interface ImportMetaEnv {
  /** Set in vite.config.ts. */
  readonly MOCK_API: boolean
}
