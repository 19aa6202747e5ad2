import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path in the environment variable `setting`, or else the first of `names` on PATH. */
export function findProgram(setting, names, debianPackage) {
  const folders = process.env.PATH.split(delimiter)
  const candidates = process.env[setting]
    ? [process.env[setting]]
    : names.flatMap((name) => folders.map((folder) => join(folder, name)))
  const found = candidates.find(existsSync)
  if (found) return found
  throw new Error(
    `Found no ${names[0]}. Install it (Debian: apt-get install ${debianPackage}), or set ${setting} to its path.`,
  )
}

export async function launchChromium(options = {}) {
  const { chromium } = await import('@playwright/test')
  return chromium.launch({
    executablePath: findProgram(
      'CHROMIUM_PATH',
      ['chromium', 'chromium-browser', 'google-chrome'],
      'chromium',
    ),
    ...options,
  })
}
