import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after } from 'node:test'

const scratch = mkdtempSync(join(tmpdir(), 'snappy-'))
after(() => rmSync(scratch, { recursive: true, force: true }))

export function run(command, args, cwd = '.') {
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      // An install from git would otherwise ask the registry again about every dev dependency.
      env: {
        ...process.env,
        npm_config_prefer_offline: 'true',
        npm_config_audit: 'false',
        NEXT_TELEMETRY_DISABLED: '1',
        ASTRO_TELEMETRY_DISABLED: '1',
      },
    })
  } catch (cause) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${cause.stdout}${cause.stderr}`, {
      cause,
    })
  }
}

/** Packs the package, which builds it, and returns the tarball's path. `run.js` does so once for all. */
export const pack = () =>
  process.env.TARBALL ??
  join(
    scratch,
    run('npm', ['pack', '--silent', '--pack-destination', scratch]).trim().split('\n').at(-1),
  )

/** Copies a fixture out of the checkout, and installs packages in it. */
export function install(fixture, packages) {
  const folder = mkdtempSync(join(scratch, 'app-'))
  cpSync(join('test/package', fixture), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  run('npm', ['install', ...packages], folder)
  return folder
}
