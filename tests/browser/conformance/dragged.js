/** The parts that a pointer drags, as selectors. */
const part = (scope, ...names) => names.map((name) => `[data-scope=${scope}][data-part=${name}]`);

/** What stays under the pointer as it is dragged sideways. */
export const HANDLES = [
  "[data-scope][role=slider]:not([aria-orientation=vertical],[aria-disabled=true],[data-scope=angle-slider])",
  "[data-scope][role=separator][tabindex][aria-orientation=vertical]",
  ...part("floating-panel", "drag-trigger"),
  "[data-scope=floating-panel][data-axis=w]",
].join();

/** Surfaces for drawing or dragging in two dimensions, or up and down. A finger that moves on one does not scroll. */
export const SURFACES = [
  ...part("angle-slider", "control"),
  ...part("color-picker", "area"),
  ...part("file-upload", "item-drag-trigger"),
  ...part("floating-panel", "drag-trigger", "resize-trigger"),
  ...part("signature-pad", "control"),
  ...[...part("slider", "control"), ...part("splitter", "resize-trigger")].map(
    (each) => `${each}[data-orientation=vertical]`,
  ),
  "[data-part=grabber]",
].join();

/** Whatever takes a drag for itself, but for a sheet. */
export const DRAGGED = `:is(${HANDLES},${SURFACES},[data-scope]:is([style*=touch-action],[style*=scroll-snap-type])):not([data-part=grabber],[data-part=swipe-area])`;

/** One visible element for each sort of part that matches, as locators. */
export async function oneOfEach(root, selector) {
  const all = root.locator(selector);
  const sorts = await all.evaluateAll((elements) =>
    elements.map((element) => {
      const { scope, part, orientation } = element.dataset;
      const { width, height } = element.getBoundingClientRect();
      const isShown = width > 1 && height > 1 && element.checkVisibility({ visibilityProperty: true });
      return isShown && !element.closest("[inert]") ? [scope, part, orientation].join(" ").trim() : "";
    }),
  );
  const marker = `data-sort-${Date.now()}`;
  const picked = sorts.flatMap((sort, index) => (sort && sorts.indexOf(sort) === index ? [[sort, index]] : []));
  // A host that starts may add parts, so a position in the list would not last.
  await all.evaluateAll(
    (elements, [picked, marker]) => {
      for (const [sort, index] of picked) elements[index].setAttribute(marker, sort);
    },
    [picked, marker],
  );
  return picked.map(([sort]) => [sort, root.locator(`[${marker}="${sort}"]`)]);
}
