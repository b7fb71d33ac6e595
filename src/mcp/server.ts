import { readFileSync } from 'node:fs'
import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import type { Context } from 'hono'
import { type Manual, readManual } from './manual.js'
import { fromSdk } from './sdk.js'
import { toolsOf } from './tools.js'

const INSTRUCTIONS =
  'The manual of Winnow (winnow-ui), a component kit for Hono apps that render HTML on the server. ' +
  'Read a component before you use it, and look icon names up: a wrong prop or name throws.'

let manual: Manual | undefined

/**
 * An MCP server with the manual's tools, ready to connect to a transport.
 *
 * @example
 * await (await createMcpServer()).connect(new StdioServerTransport())
 */
export async function createMcpServer(): Promise<McpServer> {
  const { McpServer } = await fromSdk(import('@modelcontextprotocol/sdk/server/mcp.js'))
  const { CallToolRequestSchema, ErrorCode, ListToolsRequestSchema, McpError } = await import(
    '@modelcontextprotocol/sdk/types.js'
  )
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'))
  manual ??= readManual()
  const tools = toolsOf(manual)
  const mcp = new McpServer({ name: 'winnow', version }, { capabilities: { tools: {} }, instructions: INSTRUCTIONS })

  // `registerTool` takes only Zod schemas, and the package does not depend on Zod.
  mcp.server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: [...tools].map(([name, { description, properties, required }]) => ({
      name,
      description,
      inputSchema: { type: 'object' as const, properties, required },
      annotations: { readOnlyHint: true, openWorldHint: false },
    })),
  }))
  mcp.server.setRequestHandler(CallToolRequestSchema, async ({ params }) => {
    const tool = tools.get(params.name)
    if (!tool) throw new McpError(ErrorCode.InvalidParams, `No such tool. There are ${[...tools.keys()].join(', ')}.`)
    try {
      return { content: [{ type: 'text', text: await tool.run(params.arguments ?? {}) }] }
    } catch (error) {
      return { content: [{ type: 'text', text: (error as Error).message }], isError: true }
    }
  })
  return mcp
}

const refusal = (message: string): object => ({ jsonrpc: '2.0', id: null, error: { code: -32000, message } })

function isOwnOrigin(c: Context): boolean {
  const origin = c.req.header('Origin')
  // Hosts only, because behind a proxy the request's scheme is not the page's.
  return !origin || (URL.canParse(origin) && new URL(origin).host === new URL(c.req.url).host)
}

/**
 * A route that serves the manual's tools over Streamable HTTP. It keeps no session, and loads the SDK at first use.
 *
 * @example
 * app.all('/mcp', mcpRoute())
 */
export function mcpRoute(): (c: Context) => Promise<Response> {
  return async (c) => {
    if (!isOwnOrigin(c)) return c.json(refusal('Pages on other origins cannot use this server.'), 403)
    if (c.req.method !== 'POST') {
      return c.json(refusal('This is an MCP server without sessions or streams. Send a POST.'), 405, { Allow: 'POST' })
    }
    const server = await createMcpServer()
    const { WebStandardStreamableHTTPServerTransport } = await import(
      '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js'
    )
    const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true })
    await server.connect(transport)
    try {
      const response = await transport.handleRequest(c.req.raw)
      return c.newResponse(response.body, response)
    } finally {
      await server.close()
    }
  }
}
