import { plainName } from "../../../scripts/build/chunk-names.mjs";

export { plainName };

/** Matches the URL of a chunk by its plain name, or by the end of one: `menu.js`, `*-running.js`, `*`. */
export const chunkUrl =
  (file) =>
  ({ pathname }) =>
    pathname.includes("/chunks/") &&
    (file[0] === "*" ? plainName(pathname).endsWith(file.slice(1)) : plainName(pathname) === file);

/** Holds chunks back until the returned function is called. */
export async function delayChunks(page, file = "*") {
  let release;
  const gate = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(chunkUrl(file), (route) => gate.then(() => route.continue()));
  return release;
}

/** Waits until the loader has found hosts, and waits for their code. */
export const loaderReady = (page) => page.waitForFunction(() => globalThis[Symbol.for("partwise")]?.busy());

/** On each later page, the other half of an idle kind is fetched as usual, and `holdCode` can keep it from running. */
export const withLateCode = (page, file = "*-running.js") =>
  page.route(chunkUrl(file), async (route) => {
    const response = await route.fetch();
    const gate = 'if (window.isCodeLate) await new Promise((resolve) => addEventListener("run-code", resolve));';
    const mark = "(window.codeThatRan ??= []).push(import.meta.url);";
    await route.fulfill({ response, body: gate + mark + (await response.text()) });
  });

export const hasRun = async (page, kind) =>
  (await page.evaluate(() => window.codeThatRan ?? [])).map(plainName).includes(`${kind}-running.js`);

/** Returns the function that lets the code run. */
export async function holdCode(page) {
  await page.evaluate("window.isCodeLate = true");
  return () =>
    page.evaluate(() => {
      window.isCodeLate = false;
      dispatchEvent(new Event("run-code"));
    });
}
