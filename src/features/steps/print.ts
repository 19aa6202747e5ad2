import { supports, type View } from '../../util/dom'
import { combine, listen, type Cleanup } from '../../util/events'

/** Tells as printing begins and ends. Browsers differ in which of these two ways they say so. */
export function watchPrint(view: View, listener: (isPrinting: boolean) => void): Cleanup {
  const query = (view as Partial<View>).matchMedia?.('print')
  return combine(
    listen(view, ['beforeprint', 'afterprint'], ({ type }) => listener(type === 'beforeprint')),
    // A test's stand-in for `matchMedia` may take no listeners.
    query && supports(query, 'addEventListener')
      ? listen(query, 'change', () => listener(query.matches))
      : undefined,
  )
}
