import { JSDOM } from 'jsdom'

// Import this first: React and the query libraries look for a browser when they load.
const { window } = new JSDOM()
Object.assign(globalThis, { window, document: window.document })

// A bundler folds `process.env.NODE_ENV` away. In Node each look at it is a slow native call.
process.env = { ...process.env }
