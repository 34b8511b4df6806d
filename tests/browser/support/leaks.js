/** Returns a function that counts the page's listeners and nodes after a full collection. */
export async function leakCounter(page) {
  const session = await page.context().newCDPSession(page);
  return async () => {
    // The pointer and the focus each keep their last element alive.
    await page.mouse.click(1, 1);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    return { nodes, listeners: jsEventListeners };
  };
}

/** The marks that a modal leaves on the rest of the page. */
export const pageLocks = (page) =>
  page.evaluate(() => [
    ...[...document.querySelectorAll("[inert],[data-aria-hidden],[data-inert],[data-scroll-lock],:popover-open")].map(
      (each) => each.localName,
    ),
    ...[document.documentElement, document.body].flatMap(
      (each) => each.style.overflow || each.style.pointerEvents || [],
    ),
  ]);
