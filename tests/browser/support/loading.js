/** Holds chunks back until the returned function is called. */
export async function delayChunks(page, file = "*") {
  let release;
  const gate = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(`**/chunks/*/${file}`, (route) => gate.then(() => route.continue()));
  return release;
}

/** Waits until the loader has found hosts, and waits for their code. */
export const loaderReady = (page) => page.waitForFunction(() => globalThis[Symbol.for("partwise")]?.busy());

/** The page is never quiet, so code comes only when a host starts. */
export const withoutPrefetch = (page) =>
  page.addInitScript(() => {
    window.requestIdleCallback = () => 0;
  });
