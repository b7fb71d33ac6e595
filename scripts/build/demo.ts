import { build } from 'esbuild'

/** Bundles the demo's own files, so that it starts on plain Node. It imports the built package as any app would. */
export async function buildDemo(): Promise<void> {
  await build({
    entryPoints: ['server/main.ts'],
    outdir: '.cache/demo',
    bundle: true,
    // So that the manual, and the packages that it imports, load at its first request.
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'hono/jsx' } },
  })
}
