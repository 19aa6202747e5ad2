import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

/** The recordings are other people's data and live outside the repository. */
export const TRACES_DIR = resolve(process.env.WHEEL_TRACES ?? '../shared/wheel-traces')
export const hasTraces = existsSync(TRACES_DIR)

export const loadTraces = (folder) =>
  readdirSync(join(TRACES_DIR, folder))
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(readFileSync(join(TRACES_DIR, folder, name), 'utf8')))
