import { execFileSync } from 'node:child_process'

/** Compiles src/ to dist/, one module and one declaration file for each source file. */
export async function buildPackage(): Promise<void> {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], { stdio: 'inherit' })
}
