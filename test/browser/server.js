import { compile } from '@tailwindcss/node'
import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { sampleOf, samples } from '../support/samples.js'
import { serve } from '../support/serve.js'

// The app is bundled from dist/, and the element comes as the plain script: two separate copies.
async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [`test/browser/app/${name}.js`],
    bundle: true,
    jsx: 'automatic',
    plugins: [samples],
    write: false,
    minifyWhitespace: true,
    tsconfigRaw: {},
    ignoreAnnotations: true,
    define: { 'process.env.NODE_ENV': '"development"' },
  })
  return outputFiles[0].text
}

const UTILITIES = `h-96 gap-4 basis-1/3 hidden md:flex overflow-hidden md:[--snappy-items-per-page:3]
  bg-blue-600 transition hover:-translate-y-2 sr-only pl-1 -ml-1`
const compileCss = (source) => compile(source, { base: '.', onDependency() {} })
const tailwind = await compileCss('@import "tailwindcss";')
const preflight = await compileCss('@layer theme; @import "tailwindcss/preflight.css" layer(base);')

const head =
  '<!doctype html><html lang="en"><title>Test</title><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
// Most sites have a reset, so the tests do too.
const RESET = '<link rel="stylesheet" href="/preflight.css">'
const pageOf = (script) =>
  `${head}${RESET}<body style="margin:0"><div id="app"></div><script src="${script}"></script><script src="/element.js"></script>`
// Stands in for a server: the parser gets the HTML that the page before has rendered.
const SERVED = `<script>document.write('<div id="app">' + sessionStorage.html + '</div>')</script>`
const dist = (name) => readFileSync(`dist/${name}`, 'utf8')

await serve(
  {
    '/': pageOf('/app.js'),
    '/site': pageOf('/site.js'),
    '/recipes': pageOf('/recipes.js'),
    '/recipes.js': await bundle('recipes'),
    '/app.js': await bundle('main'),
    '/site.js': await bundle('site'),
    '/element.js': dist('snappy-paginator.js'),
    '/core.js': dist('core.js'),
    '/effects.js': dist('effects.js'),
    '/styles.css': readFileSync('styles.css', 'utf8'),
    '/preflight.css': preflight.build([]),
    '/tailwind.css': tailwind.build(
      `${UTILITIES} ${sampleOf('recipes', 'CarouselContent')}`.split(/[\s'"`]+/),
    ),
    '/snow.webm': readFileSync('storybook/public/snow.webm'),
    '/player': `${head}<script>onmessage = ({ data }) => (parent.heard ??= []).push(data)</script>`,
    '/blank': head,
    '/server': pageOf('/site.js').replace('<div id="app"></div>', SERVED),
    // `localhost` is another origin than 127.0.0.1.
    '/csp-font': [
      `${head}<script src="/violations.js"></script>
       <link rel="stylesheet" href="http://localhost:4173/font.css"><link rel="stylesheet" href="/layers.css">
       <snappy-paginator id="p" fullpage><div>a</div></snappy-paginator><script src="/element.js"></script>`,
      { 'content-security-policy': "style-src 'self' http://localhost:4173" },
    ],
    '/violations.js':
      'violations = []; addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI))',
    '/font.css': '@layer font { #p { height: 123px } }',
    '/layers.css': '@layer app { #p { position: sticky } }',
    '/csp': [
      `${head}<script src="/element.js"></script>
       <snappy-paginator id="p" items-per-page="2" gap="10" loop><div>a</div><div>b</div><div>c</div></snappy-paginator>
       <button data-paginator="p" data-goto="next">Next</button><div data-paginator-dots="p"></div>`,
      {
        'content-security-policy':
          "default-src 'none'; script-src 'self'; img-src data:; require-trusted-types-for 'script'",
      },
    ],
  },
  // With a cached script, a browser also keeps its compiled code from one test to the next.
  { folder: 'storybook-static', port: 4173, headers: { 'cache-control': 'max-age=3600' } },
)
