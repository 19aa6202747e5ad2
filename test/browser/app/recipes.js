// The test app, with the samples of the docs and the libraries that they use.
import * as TanStack from '@tanstack/react-router'
import { Chapters } from 'docs:recipes#Chapters'
import * as Shadcn from 'docs:recipes#CarouselContent'
import { gsapScrollTo } from 'docs:recipes#gsapScrollTo'
import { motionScrollTo } from 'docs:recipes#motionScrollTo'
import { sectionPaths } from 'docs:routers#sectionPaths'
import { tanStack } from 'docs:routers#tanStack'
import { Embed } from 'docs:scroll-stories#Embed'
import * as Router from 'react-router'
import './main.js'

Object.assign(window, {
  Router,
  TanStack,
  sectionPaths,
  tanStack,
  Embed,
  Chapters,
  Shadcn,
  gsapScrollTo,
  motionScrollTo,
})
