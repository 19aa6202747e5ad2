// Builds the files that VitePress does not: the examples' pages, and files that the docs link to.
// The examples are React apps of their own, so esbuild bundles them apart from the Vue site.
import { build, type BuildOptions, type Plugin as EsbuildPlugin } from 'esbuild'
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, extname, join, relative, resolve, sep } from 'node:path'
import { createMarkdownRenderer, type Plugin, type SiteConfig } from 'vitepress'
import { readExamples, sampleOf, type Example } from '../examples'
import { linkedFiles } from '../links'
import { escapeHtml } from '../markdown'
import { SITE_PLACEHOLDER } from './shared'

type Content = string | Uint8Array
/** Maps a path on the site to a function that gives its content. */
type Files = Map<string, () => Content | Promise<Content>>

const PUBLIC = 'storybook/public'
const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.gif': 'image/gif',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.webm': 'video/webm',
}

const loaders: EsbuildPlugin = {
  name: 'loaders',
  setup(bundler) {
    bundler.onResolve({ filter: /^example:/ }, ({ path }) => ({ path, namespace: 'example' }))
    bundler.onLoad({ filter: /./, namespace: 'example' }, ({ path }) => ({
      contents: `import { mount } from './docs/.vitepress/live/mount'
        import Example from './${path.slice('example:'.length)}'
        mount(Example)`,
      resolveDir: '.',
    }))
    // The library imports its own style sheets as text.
    bundler.onLoad({ filter: /\.css$/ }, ({ path, suffix }) =>
      suffix === '?inline' ? { contents: readFileSync(path), loader: 'text' } : undefined,
    )
  },
}

async function bundle(isDev: boolean, options: BuildOptions): Promise<Files> {
  const { outputFiles } = await build({
    ...options,
    bundle: true,
    write: false,
    minify: !isDev,
    target: 'es2022',
    define: { 'process.env.NODE_ENV': isDev ? '"development"' : '"production"' },
    plugins: [loaders],
  })
  return new Map(
    outputFiles.map(({ path, contents }) => [
      relative('.', path).replaceAll(sep, '/'),
      () => contents,
    ]),
  )
}

function pageOf({ name, title, hint, isPage }: Example): string {
  const root = '<div id="root"></div>'
  const header = `<header><h1>${escapeHtml(title)}</h1><p class="muted">${escapeHtml(hint)}</p></header>`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} | snappy-scroll-paginator</title>
<link rel="icon" href="favicon.svg">
<link rel="stylesheet" href="${name}.css">
<script type="module" src="${name}.js"></script>
${isPage ? root : `<main class="stage">${header}${root}</main>`}
</html>
`
}

async function highlight(example: Example, { srcDir, markdown }: SiteConfig): Promise<string> {
  const md = await createMarkdownRenderer(srcDir, markdown)
  return md.render(`~~~~tsx\n${sampleOf(example, SITE_PLACEHOLDER)}~~~~`)
}

/** A linked HTML page gets the site's icon, or the browser would ask for a missing `favicon.ico`. */
function readLinked(file: string, { site }: SiteConfig): Content {
  if (!file.endsWith('.html')) return readFileSync(file)
  const icon = `<link rel="icon" href="${site.base}live/favicon.svg" />`
  return readFileSync(file, 'utf8').replace('</head>', `${icon}</head>`)
}

async function collectFiles(site: SiteConfig, isDev: boolean): Promise<Files> {
  const examples = readExamples()
  const files: Files = new Map([
    ...(await bundle(isDev, {
      entryPoints: examples.map(({ name, file }) => ({ in: `example:${file}`, out: name })),
      outdir: 'live',
      format: 'esm',
      splitting: true,
    })),
    // examples/plain.html loads this script and styles.css by relative URLs.
    ...(await bundle(isDev, {
      entryPoints: ['script.ts'],
      outfile: 'files/dist/snappy-paginator.js',
    })),
  ])
  const copy = (path: string, file: string): unknown => files.set(path, () => readFileSync(file))
  copy('files/styles.css', 'styles.css')
  for (const [path, file] of linkedFiles) files.set(path, () => readLinked(file, site))
  for (const name of readdirSync(PUBLIC, { recursive: true, encoding: 'utf8' })) {
    const file = join(PUBLIC, name)
    if (statSync(file).isFile()) copy(`live/${name.replaceAll(sep, '/')}`, file)
  }
  for (const example of examples) {
    files.set(`live/${example.name}.html`, () => pageOf(example))
    files.set(`live/${example.name}.source.txt`, () => highlight(example, site))
  }
  return files
}

export async function writeLiveFiles(site: SiteConfig): Promise<void> {
  for (const [path, contentOf] of await collectFiles(site, false)) {
    const file = resolve(site.outDir, path)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, await contentOf())
  }
}

/** Serves the same files in development. After a source file changes, reload to see the change. */
export const serveLiveFiles = (): Plugin => ({
  name: 'live-files',
  // In development VitePress adds the icon too late to prevent a request for `favicon.ico`.
  transformIndexHtml: () => [{ tag: 'link', attrs: { rel: 'icon', href: '/live/favicon.svg' } }],
  configureServer(server) {
    const { vitepress: site } = server.config as unknown as { vitepress: SiteConfig }
    let files: Promise<Files> | undefined
    server.watcher.add(['src', 'hoc', 'storybook', 'styles.css'].map((path) => resolve(path)))
    server.watcher.on('all', () => (files = undefined))

    async function read(path: string): Promise<Content | undefined> {
      const linked = linkedFiles.get(path)
      if (linked) return readLinked(linked, site)
      files ??= collectFiles(site, true)
      return (await files).get(path)?.()
    }

    server.middlewares.use((request, response, next) => {
      const path = (request.url ?? '').split('?')[0].slice(site.site.base.length)
      if (!/^(live|files)\//.test(path)) return next()
      read(path).then((content) => {
        const type = TYPES[extname(path)] ?? 'text/plain; charset=utf-8'
        response.writeHead(content === undefined ? 404 : 200, { 'content-type': type }).end(content)
      }, next)
    })
  },
})
