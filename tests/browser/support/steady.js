/**
 * When its target is still moving, Playwright scrolls the page and tries again. A popup then flips, and moves from
 * under the pointer. So an action on something in a popup first waits, with no scrolling, until that stands still.
 */
const patched = new WeakSet();

async function standStill(locator, timeout) {
  const handle = await locator.elementHandle({ timeout });
  try {
    if (await handle.evaluate((element) => !!element.closest("[data-part=positioner]"))) {
      await handle.waitForElementState("stable", { timeout });
    }
  } catch {
    // The element was replaced, and the action looks for it again.
  } finally {
    await handle.dispose();
  }
}

export function steadyPointer(page) {
  const prototype = Object.getPrototypeOf(page.locator("html"));
  if (patched.has(prototype)) return;
  patched.add(prototype);
  for (const name of ["click", "dblclick", "hover", "tap"]) {
    const action = prototype[name];
    prototype[name] = async function (options) {
      await standStill(this, options?.timeout);
      return action.call(this, options);
    };
  }
}
