import 'snappy-scroll-paginator/element'
import 'snappy-scroll-paginator/styles.css'

document.getElementById('app').innerHTML = `
  <snappy-paginator fullpage hash>
    <section id="intro">Scroll, swipe or press a key</section>
    <section id="work" style="align-content: center; padding: 8vw">
      <snappy-paginator id="projects" items-per-page="2" gap="16">
        ${'<div style="height: 240px">Card</div>'.repeat(6)}
      </snappy-paginator>
      <div data-paginator-dots="projects"></div>
    </section>
    <div data-paginator-dots></div>
  </snappy-paginator>`
