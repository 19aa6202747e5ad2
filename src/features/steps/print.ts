import { supports, type View } from '../../util/dom'
import { combine, listen, type Cleanup } from '../../util/events'

/**
 * Calls the listener when printing starts and ends. Some browsers report this with print events and
 * others with the `print` media query, so both are watched.
 */
export function watchPrint(view: View, listener: (isPrinting: boolean) => void): Cleanup {
  const query = (view as Partial<View>).matchMedia?.('print')
  return combine(
    listen(view, ['beforeprint', 'afterprint'], ({ type }) => listener(type === 'beforeprint')),
    // A mock of `matchMedia` in a test may not support listeners.
    query && supports(query, 'addEventListener')
      ? listen(query, 'change', () => listener(query.matches))
      : undefined,
  )
}
