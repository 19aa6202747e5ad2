import { notches, sequence, swipe } from '../support/devices'
import { expect, expectNear, fullPage, sections, sleep, test } from './fixture'

const NOTCH = notches(1, 0)
const FLICK = swipe({ peak: 12 })
const frame = [
  'section',
  null,
  ['iframe', { src: 'data:text/html,hello', style: { width: 700, height: 550 } }],
]

/** Runs `code` in the page when the root is locked or unlocked for the `nth` time. */
const atLockChange = (ui, nth, code) =>
  ui.run(`{
    let changes = 0
    new MutationObserver(() => {
      const isLocked = getComputedStyle($('p')).overflowY === 'hidden'
      if (isLocked === (changes % 2 === 0) && ++changes === ${nth}) {
        window.hasRun = true
        ${code}
      }
    }).observe($('p'), { attributes: true })
  }`)

async function expectTurns(ui, events, pages) {
  await ui.roll(events)
  await sleep(400)
  await ui.rest()
  expect(await ui.pages()).toEqual(pages)
  expectNear(await ui.run('$("p").scrollTop'), 600 * pages.at(-1))
}

test.describe('over a frame that cannot scroll @both', () => {
  test.beforeEach(async ({ ui }) => {
    await ui.show(fullPage({}, [frame, frame, ...sections(3)]))
    await sleep(300)
    await ui.mouse.move(310, 160)
  })

  test('a notch turns one page', ({ ui }) => expectTurns(ui, NOTCH, [1]))

  test('a flick turns one page', ({ ui }) => expectTurns(ui, FLICK, [1]))

  test('the last pixels of a momentum turn no page', ({ ui }) =>
    expectTurns(ui, sequence(swipe({ coast: 250 }), 100, notches(8, 100, { size: 1 })), [1]))

  test('a second notch turns a second page', ({ ui }) => expectTurns(ui, notches(2, 750), [1, 2]))

  test('a flick turns one page though the page is busy as the lock ends', async ({ ui }) => {
    await atLockChange(ui, 2, 'for (const end = Date.now() + 200; Date.now() < end; );')
    await expectTurns(ui, FLICK, [1])
    expect(await ui.run('window.hasRun')).toBe(true)
  })

  test('a scroll event that arrives late, while the root is locked, turns no page', async ({
    ui,
  }) => {
    await atLockChange(ui, 3, `setTimeout(() => ($('p').scrollTop += 5), 150)`)
    await expectTurns(ui, FLICK, [1])
    expect(await ui.run('window.hasRun')).toBe(true)
  })
})
