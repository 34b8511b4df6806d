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

/** Drags with a finger, which also scrolls what can scroll. */
export async function swipe(locator, dx, dy) {
  const session = await locator.page().context().newCDPSession(locator.page());
  const { x, y } = await centreOf(locator);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (let step = 1; step <= 8; step++) await touch("touchMove", { x: x + (dx * step) / 8, y: y + (dy * step) / 8 });
  await touch("touchEnd");
  await session.detach();
}

/** Whether a pointer at an element's centre would hit it. */
export const isOnTop = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

/** An element's box in whole pixels, as `[x, y, width, height]`. */
export const boxOf = async (locator) => Object.values(await locator.boundingBox()).map(Math.round);
