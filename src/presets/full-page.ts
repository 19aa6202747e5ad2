import type { Preset } from './preset'

/** Sections that fill the viewport, and scroll inside when their content does not fit. */
export const fullPagePreset: Preset<unknown> = {
  name: 'fullpage',
  css:
    ':where([data-snappy=fullpage]){height:100dvh}' +
    // `flex-basis` does not size fixed children, as `height` would.
    ':where([data-snappy=fullpage]>*){flex-basis:100%;overflow:auto;scroll-snap-align:start}' +
    ':where([data-snappy=fullpage]>[data-page-size=auto]){flex-basis:auto;max-height:100%}' +
    ':where([data-snappy=fullpage][data-disabled][data-axis=Y]>*){overflow:visible;max-height:none}' +
    ':where([data-snappy=fullpage]>[data-control]){position:fixed;overflow:visible}' +
    // An anchor low in a section would otherwise leave the root nearer to the next one.
    ':where([data-snappy=fullpage] :not([data-snappy])>:target){scroll-margin:49dvh 49vw}' +
    // Left alone, the browser would hand the wheel on to the root, and so turn the page after all.
    ':where([data-snappy=fullpage] [data-paginator-ignore]){overflow:auto;overscroll-behavior:contain}',
  describe: ({ isEnabled }) => ({
    'aria-label': 'Pages',
    'data-disabled': isEnabled === false || undefined,
  }),
}
