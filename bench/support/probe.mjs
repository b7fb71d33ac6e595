// Loaded into a server under test. It answers each message with the memory in use, and ends with its parent.
process.on('message', () => {
  globalThis.gc()
  process.send(process.memoryUsage())
})
process.on('disconnect', () => process.exit())
