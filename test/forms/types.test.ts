import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

test("the types accept a schema's field names and refuse others", () => {
  const command = ['node_modules/typescript/bin/tsc', '-p', 'test/forms/fixtures']
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' })
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
})
