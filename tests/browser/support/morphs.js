/** The morph libraries, each as a function in the page that morphs `main` to new HTML. */
export const MORPH_SCRIPTS = `
  <script src="/node_modules/idiomorph/dist/idiomorph.js"></script>
  <script src="/node_modules/morphdom/dist/morphdom-umd.js"></script>
  <script src="/node_modules/@alpinejs/morph/dist/cdn.js"></script>
  <script defer src="/node_modules/alpinejs/dist/cdn.js"></script>`;

export const MORPHS = {
  Idiomorph: (html) => void window.Idiomorph.morph(document.querySelector("main"), `<main>${html}</main>`),
  morphdom: (html) => void window.morphdom(document.querySelector("main"), `<main>${html}</main>`),
  Alpine: (html) => void window.Alpine.morph(document.querySelector("main"), `<main>${html}</main>`),
};

/** Counts the changes to the DOM over some frames, leaving out text and styles, which clocks change. */
export const countMutations = (page) =>
  page.evaluate(async () => {
    let count = 0;
    const observer = new MutationObserver((records) => {
      count += records.filter(
        (record) => record.attributeName || [...record.addedNodes].some((node) => node.nodeType === 1),
      ).length;
    });
    const attributeFilter = ["role", "id", "hidden", "data-scope", "data-partwise-was"];
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter });
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    observer.disconnect();
    return count;
  });
