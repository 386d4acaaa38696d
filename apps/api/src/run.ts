/** Starts something, and closes it at Ctrl-C or SIGTERM. A failure to start is one line. */
export async function run(start: () => Promise<{ close(): Promise<unknown> }>): Promise<void> {
  // `on`, since a package manager passes on a Ctrl-C that the terminal has sent already.
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve))
  try {
    const running = await start()
    await stopped
    await running.close()
  } catch (error) {
    console.error((error as Error).message)
    process.exitCode = 1
  }
}
