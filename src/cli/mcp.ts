import { type Command, UsageError } from './command.js'

export const mcp: Command = {
  usage: '',
  summary: 'Serve the manual to a coding assistant, over standard input and output.',
  flags: {},
  async run([extra]) {
    if (extra !== undefined) throw new UsageError(`mcp takes no operand, but got "${extra}".`)
    const { createMcpServer } = await import('../mcp/server.js')
    const server = await createMcpServer()
    const { StdioServerTransport } = await import('@modelcontextprotocol/sdk/server/stdio.js')
    await server.connect(new StdioServerTransport())
  },
}
