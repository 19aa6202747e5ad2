// The package carries `src` and `hoc` once, as files. The source maps point there.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'

for (const name of readdirSync('dist', { recursive: true })) {
  if (!name.endsWith('.map')) continue
  const path = join('dist', name)
  const map = JSON.parse(readFileSync(path, 'utf8'))
  const isShipped = (source) => /^(src|hoc)[\\/].*\.tsx?$/.test(join(dirname(path), source))
  map.sourcesContent = map.sources.map((source, i) =>
    isShipped(source) ? null : map.sourcesContent[i],
  )
  // Code that the bundler added has no source. After Terser, tsup names it by its path on the machine that built it.
  const added = map.sources.findIndex(isAbsolute)
  if (added >= 0) {
    map.sources[added] = 'bundler:helpers'
    map.sourcesContent[added] = '// Added by the bundler.'
  }
  writeFileSync(path, JSON.stringify(map))
}
