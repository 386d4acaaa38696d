// Runs a compiled or bundled hooks.ts in jsdom, and prints the screen after each click.
import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'

const { JSDOM } = createRequire(import.meta.url)(`${process.env.TOOLS}/jsdom`)
const { window } = new JSDOM('<main></main>')
Object.assign(globalThis, { window, document: window.document })
globalThis.navigator ??= window.navigator

const [file, ...steps] = process.argv.slice(2)
await import(pathToFileURL(file).href)
for (const [button, awaited] of steps.map((step) => step.split('='))) {
  if (button) document.getElementById(button).click()
  for (let tries = 0; tries < 1000 && document.body.textContent !== awaited; tries++)
    await sleep(10)
  console.log(document.body.textContent)
}
// The query cache holds timers.
process.exit()
