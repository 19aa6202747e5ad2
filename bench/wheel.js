// Replays a folder of wheel traces against the built package: npm run bench:wheel -- DIR
import { resolve } from 'node:path'
import { openLab } from './lab.js'
import { accuracy, readTraces } from './measures/accuracy.js'

try {
  if (!process.argv[2]) throw new Error('Name a folder of wheel traces: npm run bench:wheel -- DIR')
  const traces = readTraces(resolve(process.env.INIT_CWD ?? '.', process.argv[2]))
  const lab = await openLab(['snappy'])
  await accuracy(lab, [{ label: 'snappy-scroll-paginator', name: 'snappy' }], traces).finally(
    lab.close,
  )
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
