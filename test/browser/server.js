import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { serve } from '../support/serve.js'

// The app is bundled from dist/, and the element comes as the plain script: two separate copies.
const { outputFiles } = await build({
  entryPoints: ['test/browser/app/main.js'],
  bundle: true,
  write: false,
  tsconfigRaw: {},
  ignoreAnnotations: true,
  define: { 'process.env.NODE_ENV': '"development"' },
})

const head =
  '<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
await serve(
  {
    '/': `${head}<body style="margin:0"><div id="app"></div><script src="/app.js"></script><script src="/element.js"></script>`,
    '/app.js': outputFiles[0].text,
    '/element.js': readFileSync('dist/snappy-paginator.js', 'utf8'),
    '/csp': [
      `${head}<script src="/element.js"></script>
       <snappy-paginator id="p" items-per-page="2" gap="10" loop><div>a</div><div>b</div></snappy-paginator>
       <button data-paginator="p" data-goto="next">Next</button><div data-paginator-dots="p"></div>`,
      {
        'content-security-policy':
          "default-src 'none'; script-src 'self'; img-src data:; require-trusted-types-for 'script'",
      },
    ],
  },
  { folder: 'storybook-static', port: 4173 },
)
