/** Waits until nothing in the page is moving. */
export const settled = (page) =>
  page.waitForFunction(() =>
    document.getAnimations().every((each) => each.playState !== "running" || each.effect.getTiming().duration > 2000),
  );

export async function centreOf(locator) {
  await settled(locator.page());
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags with the mouse from the centre of an element. */
export async function drag(locator, dx, dy) {
  const { mouse } = locator.page();
  const { x, y } = await centreOf(locator);
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, { steps: 8 });
  await mouse.up();
}

/** Moves a finger from a point, and rests it before it is lifted, so that nothing is flung. */
export async function swipeFrom(page, { x, y }, dx, dy, { steps = 8, isQuick = false } = {}) {
  const session = await page.context().newCDPSession(page);
  const timestamp = Date.now() / 1000 - 1;
  const moves = Array.from({ length: steps }, (_, index) => ({
    type: "touchMove",
    touchPoints: [{ x: x + (dx * (index + 1)) / steps, y: y + (dy * (index + 1)) / steps }],
    timestamp: timestamp + (index + 1) / 50,
  }));
  const sent = [];
  for (const event of [{ type: "touchStart", touchPoints: [{ x, y }], timestamp }, ...moves]) {
    sent.push(session.send("Input.dispatchTouchEvent", event));
    // A quick swipe waits for no answer, so that a busy machine cannot make a long press of it.
    if (!isQuick) await sent.at(-1);
  }
  await Promise.all(sent);
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}

/** Drags with a finger, which also scrolls what can scroll. */
export const swipe = async (locator, dx, dy) => swipeFrom(locator.page(), await centreOf(locator), dx, dy);

/** Whether a pointer at an element's centre would hit it. */
export const isOnTop = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

/** An element's box in whole pixels, as `[x, y, width, height]`. */
export const boxOf = async (locator) => Object.values(await locator.boundingBox()).map(Math.round);
