/** The libraries that send requests for a page, each as the markup that loads it. */
export const LIBRARIES = {
  "htmx 2": '<script src="/node_modules/htmx2/dist/htmx.js"></script>',
  "htmx 4": '<script src="/node_modules/htmx4/dist/htmx.js"></script>',
  Turbo:
    '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script><meta name="turbo-prefetch" content="false">',
};
