// The one import of React: each further one would stay in users' bundles as its own statement.
export {
  Children,
  cloneElement,
  isValidElement,
  memo,
  useRef,
  version,
  createContext,
  createElement,
  forwardRef,
  useContext,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useState,
} from 'react'
