// The test app, with the libraries that real sites have around a paginator.
import * as Dialog from '@radix-ui/react-dialog'
import * as Menu from '@radix-ui/react-dropdown-menu'
import * as Slider from '@radix-ui/react-slider'
import Lenis from 'lenis'
import { renderToString } from 'react-dom/server'
import * as Router from 'react-router'
import './main.js'

Object.assign(window, { Dialog, Menu, Slider, Lenis, Router, renderToString })
