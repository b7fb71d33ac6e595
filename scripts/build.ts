import { rmSync } from 'node:fs'
import { writeAssetModule } from './build/assets.js'
import { buildDemo } from './build/demo.js'
import { buildElements } from './build/elements.js'
import { buildOcticons } from './build/octicons.js'
import { buildPackage } from './build/package.js'
import { buildQualifiers } from './build/qualifiers.js'
import { buildStyles } from './build/styles.js'

for (const folder of ['dist', 'src/generated']) rmSync(folder, { recursive: true, force: true })

buildOcticons()
buildQualifiers()
writeAssetModule({ ...buildStyles(), ...(await buildElements()) })
await buildPackage()
await buildDemo()
