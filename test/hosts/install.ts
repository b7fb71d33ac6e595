import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { pack } from '../../scripts/pack.js'
import { install } from '../package/commands.js'
import { chooseChromium } from '../support/find-browser.js'
import { snippets } from './manual.js'

declare module 'vitest' {
  interface ProvidedContext {
    hono4: string
    hono5: string
  }
}

const FIXTURES = 'test/hosts/fixtures'
// The runtimes come as plain binaries, and both Nodes would claim the same link.
const FLAGS = ['--ignore-scripts', '--no-bin-links']

function copyApps(folder: string): void {
  cpSync(FIXTURES, folder, { recursive: true })
  for (const [name, code] of Object.entries(snippets)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), code)
  }
}

/** Installs the tarball twice, outside the checkout: beside Hono 4 and every host, and beside Hono 5 alone. */
export async function setup({ provide }: TestProject): Promise<() => Promise<void>> {
  chooseChromium()
  const root = mkdtempSync(join(tmpdir(), 'winnow-hosts-'))
  const remove = (): Promise<void> => rm(root, { recursive: true })
  const tarball = pack(root)
  const [hono4, hono5] = [join(root, 'hono-4'), join(root, 'hono-5')]
  copyApps(hono4)
  copyApps(hono5)

  const { packages } = JSON.parse(readFileSync(join(FIXTURES, 'package-lock.json'), 'utf8'))
  const locked = (name: string): string => packages[`node_modules/${name}`].version
  const dependencies = {
    hono: locked('hono-5'),
    '@hono/node-server': locked('@hono/node-server'),
    '@types/node': locked('@types/node'),
  }
  rmSync(join(hono5, 'package-lock.json'))
  writeFileSync(join(hono5, 'package.json'), JSON.stringify({ type: 'module', dependencies }))

  const results = await Promise.allSettled([hono4, hono5].map((folder) => install(folder, ...FLAGS, tarball)))
  for (const result of results) {
    if (result.status === 'fulfilled') continue
    await remove()
    throw result.reason
  }
  provide('hono4', hono4)
  provide('hono5', hono5)
  return remove
}
