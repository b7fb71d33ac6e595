import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../support/server.js'
import { app } from './support.js'

const transports = {
  stdio: async () => new StdioClientTransport({ command: process.execPath, args: ['dist/cli/main.js', 'mcp'] }),
  HTTP: async () => new StreamableHTTPClientTransport(new URL('/mcp', await listen(app))),
}

async function connect(kind) {
  const client = new Client({ name: 'test', version: '0' })
  await client.connect(await transports[kind]())
  onTestFinished(() => client.close())
  async function call(name, input) {
    const { content, isError } = await client.callTool({ name, arguments: input })
    return `${isError ? 'Error: ' : ''}${content[0].text}`
  }
  return { client, call }
}

test.each(['stdio', 'HTTP'])('over %s, a client lists and reads components, and searches', async (kind) => {
  const { client, call } = await connect(kind)
  const { tools } = await client.listTools()
  expect(tools.map(({ name }) => name).join(' ')).toBe(
    'list_components read_component list_guides read_guide search_manual search_icons',
  )
  expect((await call('list_components')).split('\n')).toHaveLength(readdirSync('docs/components').length)
  expect(await call('read_component', { name: 'SelectPanel' })).toBe(
    readFileSync('docs/components/select-panel.md', 'utf8'),
  )
  expect(await call('search_manual', { query: 'fetch strategies' })).toMatch(/^- SelectPanel › Fetch strategies/)
  expect(await call('search_icons', { query: 'trash', limit: 1 })).toMatch(/^- trash: `<Octicon icon="trash" \/>`.*$/)
})

test('a page is found by any name that it covers, and a question by some of its words', async () => {
  const { call } = await connect('HTTP')
  for (const name of ['button', 'IconButton', 'docs/components/button.md', 'components/button#busy'])
    expect(await call('read_component', { name })).toMatch(/^# Button\n/)
  expect(await call('read_component', { name: '<wn-dialog>' })).toMatch(/^# Dialog\n/)
  expect(await call('read_guide', { name: 'sql' })).toMatch(/^# SQL\n/)
  expect(await call('search_manual', { query: 'select panel' })).toMatch(/^- SelectPanel \(/)
  expect(await call('search_manual', { query: 'Please explain how hotkeys work' })).toContain('Button › Hotkeys')
  expect(await call('search_manual', { query: 'qqqqq' })).toContain('Nothing in the manual matches')
})

test('wrong input gets an error that says what to send', async () => {
  const { call } = await connect('HTTP')
  expect(await call('read_component', { name: 'SelectPanle' })).toMatch(/^Error: .*Did you mean "SelectPanel"/)
  expect(await call('read_guide', { name: '../README.md' })).toMatch(/^Error: The manual has no page/)
  expect(await call('read_component', {})).toMatch(/^Error: `name` is missing/)
  expect(await call('search_manual', { query: 'a'.repeat(1001) })).toMatch(/^Error: .*longer than 1000/)
  expect(await call('search_manual', { query: 'is:giude' })).toMatch(/^Error: .*guide/)
  expect(await call('search_icons', { query: 'x', limit: 0 })).toMatch(/^Error: `limit`/)
  await expect(call('constructor')).rejects.toThrow('No such tool')
})

test('/mcp refuses GET, other origins and broken JSON', async () => {
  const headers = { 'Content-Type': 'application/json', Accept: 'application/json, text/event-stream' }
  const post = (body, more) => app.request('/mcp', { method: 'POST', body, headers: { ...headers, ...more } })
  const ping = '{"jsonrpc":"2.0","id":1,"method":"ping"}'
  expect((await post(ping, { Origin: 'http://localhost' })).status).toBe(200)
  expect((await post(ping, { Origin: 'http://other.test' })).status).toBe(403)
  expect((await post('{')).status).toBe(400)
  expect((await app.request('/mcp')).status).toBe(405)
})

test('without the SDK, the command says how to add it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'winnow-mcp-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const name of ['dist', 'package.json']) cpSync(name, join(folder, name), { recursive: true })
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(folder, 'dist/cli/main.js'), 'mcp'])
  expect([status, `${stdout}`]).toEqual([1, ''])
  expect(`${stderr}`).toMatch(/^winnow: .*npm install --save-dev @modelcontextprotocol\/sdk\n$/)
})
