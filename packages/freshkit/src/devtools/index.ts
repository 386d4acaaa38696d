export { FreshnessPanel } from './freshness-panel.tsx'
