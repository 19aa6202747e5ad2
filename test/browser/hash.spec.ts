import { carousel, expect, fullPage, items, pager, sections, SWIPE, test } from './fixture'

const odd = ['start', '2024', 'v1.2', 'größe', '50%'].map((id) => ['section', { id }, id])

test.describe('@both @firefox', () => {
  test('push: Back and Forward work, and the router keeps its state', async ({ ui }) => {
    await ui.show(fullPage({ hash: 'push' }))
    await ui.run('history.replaceState({ router: 7 }, "")')
    await ui.key('PageDown', 'PageDown')
    expect(await ui.run('[location.hash, history.state]')).toEqual(['#s2', { router: 7 }])
    for (const [step, page] of [
      [-1, 1],
      [-1, 0],
      [2, 2],
    ]) {
      await ui.run(`history.go(${step})`)
      await ui.rest()
      await ui.expectAt('p', page, `s${page}`)
    }
    expect(await ui.pages()).toEqual([1, 2, 1, 0, 2])
  })

  test('replace adds no entry, and writes any id', async ({ ui }) => {
    await ui.show(fullPage({ hash: 'replace', scrollDuration: 50 }, odd))
    const length = await ui.run('history.length')
    for (const id of ['2024', 'v1.2', 'größe', '50%']) {
      await ui.key('PageDown')
      expect(await ui.run('decodeURIComponent(location.hash)')).toBe(`#${id}`)
    }
    expect(await ui.run('history.length')).toBe(length)
  })

  test('a deep link opens with no animation; an unknown or malformed one is ignored', async ({
    ui,
  }) => {
    for (const [hash, page] of [
      ['#2024', 1],
      ['#v1.2', 2],
      ['#größe', 3],
      ['#nowhere', 0],
      ['#%E0%A4%A', 0],
      ['#"]<b>', 0],
    ]) {
      await ui.show(fullPage({ hash: 'replace', scrollDuration: 9000 }, odd), hash)
      await ui.expectAt('p', page, odd[page][1].id)
    }
  })

  test('a deep link reaches through nested paginators', async ({ ui }) => {
    await ui.show(
      fullPage({ hash: 'replace', scrollDuration: 9000 }, [
        ...sections(2),
        ['section', { id: 'work' }, carousel({ scrollDuration: 9000 })],
      ]),
      '#i4',
    )
    await ui.expectAt('p', 2, 'work')
    await ui.expectAt('c', 4, 'i4')
    expect([await ui.run('location.hash'), await ui.pages(), await ui.pages('c')]).toEqual([
      '#i4',
      [2],
      [4],
    ])
  })

  test('an anchor adds one entry and one report', async ({ ui }) => {
    await ui.show(
      fullPage({ hash: 'push' }, [['section', null, ['a', { href: '#s2' }, 'go']], ...sections(3)]),
    )
    const length = await ui.run('history.length')
    await ui.click('a')
    await ui.expectAt('p', 3, 's2')
    expect([await ui.pages(), await ui.run('history.length')]).toEqual([[3], length + 1])
  })
})

test('withHash works alone, with the pages in a wrapper', async ({ ui }) => {
  const wrapper = ['div', null, ...items('s', 4, { style: { height: 400 } })]
  await ui.show(pager({ hash: 'replace', numPages: 4 }, [wrapper], 'HashPager'), '#s2')
  await ui.expectAt('p', 2, 's2')
  await ui.roll(SWIPE.down)
  expect(await ui.run('location.hash')).toBe('#s3')
})

test('a page with no id keeps the hash of the page before it @both', async ({ ui }) => {
  await ui.show(fullPage({ hash: true }, [...sections(3), ['footer', null, 'end']]))
  await ui.key('End')
  expect(await ui.run('[api("p").page, location.hash]')).toEqual([3, '#s2'])
})

test('a page whose id cannot be URL-encoded is still reached, and the URL is unchanged @both', async ({
  ui,
}) => {
  await ui.show(fullPage({ hash: true }))
  await ui.run('void ($("s2").id = "half\\ud83d")')
  await ui.key('PageDown', 'PageDown')
  expect(await ui.run('[api("p").page, $("p").scrollTop, location.hash]')).toEqual([2, 1200, '#s1'])
})

test('Back from a pushed entry stays on a last page that has no id @both', async ({ ui }) => {
  await ui.show(fullPage({ hash: 'replace' }, [...sections(2), ['footer', null, 'end']]))
  await ui.key('End')
  await ui.run('history.pushState(null, "", "/?dialog"), history.back()')
  await ui.rest()
  expect(await ui.run('[location.hash, api("p").page]')).toEqual(['#s1', 2])
})
