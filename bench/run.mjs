// Installs the peers if need be, then bundles one of bench/'s commands and runs it on plain Node.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const STAMP = 'bench/node_modules/.installed-lock'
const [command, ...flags] = process.argv.slice(2)

const lock = readFileSync('bench/package-lock.json', 'utf8')
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lock) {
  console.log('Installing the peers…')
  const install = 'npm ci --ignore-scripts --no-audit --no-fund --loglevel=error'
  if (spawnSync(install, { cwd: 'bench', shell: true, stdio: 'inherit' }).status !== 0) {
    console.error(`Stopped: "${install}" failed in bench/.`)
    process.exit(1)
  }
  writeFileSync(STAMP, lock)
}

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

/** bench/ is a package of its own, where Node would not find the kit by its name. @type {import('esbuild').Plugin} */
const builtKit = {
  name: 'built-kit',
  setup(bundler) {
    bundler.onResolve({ filter: /^winnow-ui(\/|$)/ }, ({ path }) => ({
      path: `../../${exports[path.replace('winnow-ui', '.')].default}`,
      external: true,
    }))
  },
}

const name = command.replaceAll('/', '-')
await build({
  entryPoints: { [name]: `bench/${command}.ts`, bare: 'bench/load/bare.ts' },
  outdir: 'bench/.cache',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  plugins: [builtKit],
  tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'hono/jsx' } },
})

const { status } = spawnSync(process.execPath, ['--expose-gc', `bench/.cache/${name}.js`, ...flags], {
  stdio: 'inherit',
  env: { ...process.env, NODE_ENV: 'production' },
})
process.exit(status ?? 1)
