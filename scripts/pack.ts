import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/**
 * Packs what is built now into `folder`, and gives the tarball's path. It packs a copy without `prepare`, which some
 * versions of npm run even with `--ignore-scripts`, and which would empty dist/ under whatever else is using it.
 */
export function pack(folder: string): string {
  const copy = mkdtempSync(join(tmpdir(), 'winnow-pack-'))
  try {
    const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
    const roots = new Set([...manifest.files.map((pattern: string) => pattern.split('/')[0]), 'README.md', 'LICENSE'])
    for (const root of roots) if (existsSync(root)) cpSync(root, join(copy, root), { recursive: true })
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }, null, 2))
    const report = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: copy })
    return join(folder, report.toString().trim())
  } finally {
    rmSync(copy, { recursive: true })
  }
}
