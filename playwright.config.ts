import { defineConfig } from '@playwright/test'

// Input is sent in real time, so a stall of the machine can change a gesture. It does so most
// outside Chromium, where an event cannot carry its own time. The report lists each retry.
const project = (name, engine, adapter, grep?) => ({
  name,
  grep,
  grepInvert: /@real/,
  retries: engine === 'chromium' ? 1 : 2,
  use: { engine, adapter },
})

const headed = (engine) => ({
  name: `${engine}-headed`,
  grep: /@real/,
  retries: 1,
  use: { engine, isHeaded: true },
})

// Playwright is the runner for all three engines, but drives only Chromium itself.
// Tags say where a test also runs: @both on the custom element, @firefox and @webkit there.
export default defineConfig({
  testDir: 'test/browser',
  testIgnore: /webkit-paint/,
  fullyParallel: true,
  workers: 4,
  timeout: 60_000,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  webServer: { command: 'node test/browser/server.js', port: 4173 },
  projects: [
    project('chromium', 'chromium', 'react'),
    project('chromium-element', 'chromium', 'element', /@both/),
    project('firefox', 'firefox', 'react', /@firefox/),
    {
      ...project('firefox-element', 'firefox', 'element', /(?=.*@both)(?=.*@firefox)/),
      // The rest run as React in Firefox and both ways in Chromium, which keeps CI within its time.
      testMatch: /(carousel|full-page|snap-sections|resets|scrollbar)\.spec/,
    },
    {
      // WebKit also runs what Firefox does of layout, loops, effects and deep links.
      ...project(
        'webkit',
        'webkit',
        'react',
        /@webkit|(carousel|loop|effects|hash)\.spec.*@firefox/,
      ),
      testIgnore: [],
    },
    headed('chromium'),
    headed('firefox'),
  ],
})
