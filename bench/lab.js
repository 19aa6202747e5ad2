import { build } from 'esbuild'
import { execSync } from 'node:child_process'
import { resolve } from 'node:path'
import { launchChromium } from '../test/support/browsers.js'
import { serve } from '../test/support/serve.js'

/** A production bundle of our built package and the peers, as a user's bundler would make it. */
export const bundle = async (options) =>
  (
    await build({
      bundle: true,
      minify: true,
      write: false,
      outdir: 'out',
      tsconfigRaw: {},
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"production"' },
      alias: {
        'snappy-scroll-paginator': resolve('dist/index.js'),
        'snappy-scroll-paginator/core': resolve('dist/core.js'),
        'snappy-scroll-paginator/element': resolve('dist/element.js'),
        'snappy-scroll-paginator/effects': resolve('dist/effects.js'),
      },
      ...options,
    })
  ).outputFiles

/** Builds the package, serves a page for each contender, and starts one Chromium. */
export async function openLab(names) {
  execSync('npm run --silent build:code', { stdio: 'inherit' })
  const pages = { '/': '<!doctype html>' }
  for (const name of names) {
    const [script, style] = await bundle({ entryPoints: [`bench/contenders/${name}.js`] })
    pages[`/${name}.js`] = script.text
    pages[`/${name}`] =
      `<!doctype html><style>body{margin:0}${style?.text ?? ''}</style><div id="app"></div><script src="/${name}.js"></script>`
  }
  const server = await serve(pages)
  const browser = await launchChromium()

  return {
    browser,
    close: () => Promise.all([browser.close(), server.close()]),
    /** Runs `job` on a fresh page of a contender. */
    async visit(name, job, initScript) {
      const page = await browser.newPage({ viewport: { width: 800, height: 600 } })
      if (initScript) await page.addInitScript(initScript)
      await page.goto(`${server.url}/${name}`)
      const cdp = await page.context().newCDPSession(page)
      await cdp.send('Performance.enable', { timeDomain: 'threadTicks' })
      const metrics = async () =>
        Object.fromEntries(
          (await cdp.send('Performance.getMetrics')).metrics.map(({ name, value }) => [
            name,
            value,
          ]),
        )
      try {
        return await job({ page, cdp, metrics })
      } finally {
        await page.close()
      }
    },
  }
}

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1]

/** A median with its range. */
export const spread = (values, digits = 1) => {
  const [middle, low, high] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(digits),
  )
  if (middle === 'NaN') return '–'
  return low === high ? middle : `${middle} (${low}–${high})`
}

export function printTable(title, rows) {
  const line = (cells) => console.log(`| ${cells.join(' | ')} |`)
  console.log(`\n## ${title}\n`)
  rows.forEach((row, i) => {
    line(row)
    if (!i) line(row.map(() => '---'))
  })
}

/** Measures each entry `runs` times, taking turns, so that drift in the machine hits all alike. */
export async function interleave(entries, runs, measure) {
  const results = entries.map(() => [])
  for (let run = 0; run < runs; run++)
    for (const [i, entry] of entries.entries()) results[i].push(await measure(entry))
  return results
}
