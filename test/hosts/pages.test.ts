import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { run } from '../package/commands.js'
import { axeViolations, newPage, visit } from '../support/browser.js'
import { binary, CSP, pick, search, visitStrictly } from './job.js'
import { snippets } from './manual.js'

const folder = inject('hono4')
const dropIn = join(folder, 'node_modules/winnow-ui/public')
const TYPES = { '.js': 'text/javascript', '.css': 'text/css' }
const FRAGMENT = 'text/fragment+html; charset=utf-8'
const SAVED = '_panel=assignees&assignees=ada&assignees=grace'

const pageOf = ({ head = snippets['head.html'], filter = snippets['filter.html'] } = {}) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Issues</title>${head}</head><body><main>
  <h1>Issues</h1><form>${filter}</form><form method="post">${snippets['panel.html']}<button>Save</button></form>
  </main></body></html>`

/** The manual's fragment, without the rows that lack the typed text. */
const narrowed = (name, typed) =>
  snippets[name].replace(/^ +<div class="wn-item".*\n/gm, (row) => (row.toLowerCase().includes(typed) ? row : ''))

/** A server that knows nothing of the kit. It serves a page, the manual's fragments and files, and echoes posts. */
async function serve(html, files = dropIn) {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const q = searchParams.get('q') ?? ''
    const file = join(files, pathname.replace(/^\/winnow\//, ''))
    const send = (type, body) =>
      response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': CSP }).end(body)
    if (request.method === 'POST') send('text/plain', await text(request))
    else if (pathname === '/') send('text/html', html)
    else if (pathname === '/people') send(FRAGMENT, narrowed('people.html', q))
    else if (pathname === '/suggest')
      send(FRAGMENT, narrowed(q.startsWith('assignee:') ? 'people.html' : 'keys.html', q.split(':').at(-1)))
    else if (existsSync(file)) send(TYPES[extname(file)], readFileSync(file))
    else response.writeHead(404).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

describe('a page written by hand from the manual', () => {
  test('does the main job with one script and one stylesheet', async () => {
    const page = await visitStrictly(await serve(pageOf()))
    const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
    expect(loaded.flatMap((url) => url.match(/[^/]+\.(?:js|css)$/) ?? []).sort()).toEqual(['winnow.css', 'winnow.js'])
    await search(page)
    expect(await pick(page)).toBe(SAVED)
  })

  test('highlights values, names problems and passes axe', async () => {
    const page = await visitStrictly(await serve(pageOf()))
    await page.getByRole('combobox').fill('assignee:ada state:opne ')
    await page.getByText('“opne” is not a value of state.').waitFor()
    expect(await page.locator('filter-input mark').allTextContents()).toEqual(['ada'])
    await page.getByRole('option').first().waitFor()
    expect(await axeViolations(page)).toEqual([])
    await page.keyboard.press('Escape')
    await page.getByRole('button', { name: 'Assignees' }).click()
    await page.getByRole('dialog').getByRole('status').getByText('2 results').waitFor()
    expect(await axeViolations(page)).toEqual([])
  })

  test('says when the rows fail to load, and tries again', async () => {
    const page = await visitStrictly(await serve(pageOf()))
    await page.route('**/people*', (route) => route.fulfill({ status: 500 }))
    await page.getByRole('button', { name: 'Assignees' }).click()
    await page.getByRole('button', { name: 'Retry' }).waitFor()
    await page.unrouteAll()
    await page.getByRole('button', { name: 'Retry' }).click()
    await page.getByRole('option', { name: 'Grace Hopper' }).waitFor()
    await page.getByRole('dialog').getByRole('combobox').fill('zz')
    await page.locator('[data-wn=empty]').waitFor()
  })

  test('submits the same fields with scripts off', async () => {
    const page = await visit(await serve(pageOf()), { javaScriptEnabled: false })
    await page.getByRole('button', { name: 'Assignees' }).click()
    await page.getByRole('checkbox', { name: 'Grace Hopper' }).check()
    await page.getByRole('button', { name: 'Close' }).click()
    await page.getByRole('button', { name: 'Save' }).click()
    await page.getByText(SAVED).waitFor()
  })

  test('does everything once when the script is loaded twice', async () => {
    // A browser runs a module once for each URL.
    const again = ['winnow.js?again', 'select-panel.js', 'filter-input.js']
    const head =
      snippets['head.html'] + again.map((file) => `<script type="module" src="/winnow/${file}"></script>`).join('')
    const page = await newPage()
    const heard = []
    page.on('request', (request) => request.url().endsWith('q=hop') && heard.push('request'))
    await page.exposeFunction('hear', (type) => heard.push(type))
    await page.addInitScript(() => addEventListener('itemActivated', ({ type }) => window.hear(type)))
    await page.goto(await serve(pageOf({ head })))
    await search(page)
    expect(await pick(page)).toBe(SAVED)
    expect(heard).toEqual(['request', 'itemActivated'])
  })

  test('may leave out the filter’s setup and every part but the input and the list', async () => {
    const filter = snippets['filter.html']
      .replace(/data-setup='[^']*'/, '')
      .replace(/^.*wn-filter-(?:mirror|problems|status).*\n/gm, '')
    const page = await visitStrictly(await serve(pageOf({ filter })))
    expect(await page.locator('filter-input *').count()).toBe(3)
    await page.getByRole('combobox').pressSequentially('sta')
    await page.getByRole('option', { name: 'State' }).click()
    expect(await page.getByRole('combobox').inputValue()).toBe('state:')
    expect(await axeViolations(page)).toEqual([])
  })

  test('may leave out the panel’s optional parts', async () => {
    const optional =
      /^ *<\w+ [^>]*data-wn="(?:close|empty)".*\n|^ *<div [^>]*data-wn="failed"[\s\S]*?<\/div>\n| data-wn="summary"/gm
    const page = await visitStrictly(await serve(pageOf().replace(optional, '')))
    expect(
      await page.locator(':is([data-wn=summary], [data-wn=close], [data-wn=empty], [data-wn=failed])').count(),
    ).toBe(0)
    await page.getByRole('button', { name: 'Assignees' }).click()
    await page.getByRole('option', { name: 'Grace Hopper' }).click()
    expect(await page.locator('select-panel').evaluate((panel) => panel.values)).toEqual(['ada', 'grace'])
  })

  test('leaves a wrong value unmarked when it has no message for it', async () => {
    const page = await visitStrictly(await serve(pageOf()))
    await page.getByRole('combobox').fill('has:stat state:open ')
    await expect.poll(() => page.locator('filter-input :is(mark, u)').allTextContents()).toEqual(['open'])
    expect(await page.locator('.wn-filter-problems').textContent()).toBe('')
  })
})

describe('a Vite app that imports one element', () => {
  async function build(tag) {
    writeFileSync(join(folder, `${tag}.js`), snippets['main.js'].replace('select-panel', tag))
    writeFileSync(join(folder, 'index.html'), pageOf({ head: `<script type="module" src="/${tag}.js"></script>` }))
    await run(folder, binary('node-24'), 'node_modules/vite/bin/vite.js', 'build', '--sourcemap', '--outDir', tag)
    const built = join(folder, tag)
    const sources = readdirSync(join(built, 'assets'))
      .filter((file) => file.endsWith('.js.map'))
      .flatMap((file) => JSON.parse(readFileSync(join(built, 'assets', file), 'utf8')).sources)
    const named = (pattern) => [...new Set(sources.flatMap((source) => source.match(pattern)?.[1] ?? []))].sort()
    const page = await visitStrictly(await serve(readFileSync(join(built, 'index.html')), built))
    return {
      page,
      packages: named(/node_modules\/((?:@[^/]+\/)?[^/]+)/),
      folders: named(/winnow-ui\/dist\/((?:components\/)?[^/]+)/),
      defined: await page
        .locator(':is(select-panel, filter-input):defined')
        .evaluateAll((all) => all.map((each) => each.localName)),
    }
  }

  test('gets the code of select-panel alone', async () => {
    const { page, ...bundle } = await build('select-panel')
    expect(bundle).toEqual({
      packages: ['@github/include-fragment-element', '@github/remote-input-element', 'winnow-ui'],
      folders: ['browser', 'components/select-panel', 'elements', 'sources', 'text'],
      defined: ['select-panel'],
    })
    expect(await pick(page)).toBe(SAVED)
  })

  test('gets the code of filter-input alone', async () => {
    const { page, ...bundle } = await build('filter-input')
    expect(bundle).toEqual({
      packages: ['winnow-ui'],
      folders: ['browser', 'components/filter-input', 'elements', 'query', 'text'],
      defined: ['filter-input'],
    })
    await search(page)
  })
})
