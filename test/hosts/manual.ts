import { readFileSync } from 'node:fs'

const blocks = readFileSync('docs/hosts.md', 'utf8').matchAll(/^```\w+\n(?:\/\/|<!--) (\S+).*\n([\s\S]*?)^```$/gm)

/** The code blocks of docs/hosts.md whose first line is a comment that names a file, by that name. */
export const snippets: Record<string, string> = Object.fromEntries([...blocks].map(([, name, code]) => [name, code]))
