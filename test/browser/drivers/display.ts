// An X display whose pixels can be read. Script alone does not see what a compositor paints.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram } from '../../support/browsers.js'

export async function openDisplay() {
  const folder = mkdtempSync(join(tmpdir(), 'display-'))
  const server = spawn(
    findProgram('XVFB_PATH', ['Xvfb'], 'xvfb'),
    ['-displayfd', '1', '-screen', '0', '1400x800x24', '-fbdir', folder, '-nolisten', 'tcp'],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  )
  const [number] = await once(server.stdout, 'data')

  return {
    name: `:${parseInt(number)}`,
    close() {
      server.kill()
      rmSync(folder, { recursive: true, force: true })
    },
    /** The colours down one column of the screen, each as 0xRRGGBB. The file is in XWD format. */
    column(x) {
      const file = readFileSync(join(folder, 'Xvfb_screen0'))
      const [header, height, stride, colours] = [0, 20, 48, 76].map((at) => file.readUInt32BE(at))
      const start = header + 12 * colours + 4 * x
      return Array.from({ length: height }, (_, y) => file.readUIntLE(start + y * stride, 3))
    },
  }
}
