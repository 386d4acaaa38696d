export default {
  build: {
    rolldownOptions: {
      input: 'hooks.ts',
      output: { entryFileNames: 'bundle.js' },
      // Such as an import of a Node module, or of a peer that is not installed.
      onwarn({ code, message }) {
        if (code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(message)
      },
    },
  },
}
