import { applyPageFocus, configure, define, get, setPageFocusElement, start, stop } from "./api.js";

export * from "./api.js";

const api = { applyPageFocus, configure, define, get, setPageFocusElement, start, stop };

declare global {
  interface Window {
    Partwise: typeof api;
  }
}

// A server that renders a page's imports has no window.
if (typeof window !== "undefined") {
  window.Partwise = api;
  start();
}
