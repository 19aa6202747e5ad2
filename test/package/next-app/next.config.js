// These settings change the URLs that the router writes, and deep links must keep them.
export default {
  basePath: '/base',
  trailingSlash: true,
  i18n: { locales: ['en', 'de'], defaultLocale: 'en' },
}
