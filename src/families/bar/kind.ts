/** Makes a kind of a bar. No Zag machine stands behind it, so it meets the loader's contract itself. */
import type { Instance, Kind, Site } from "../../core/contract.js";
import type { Option, Types } from "../../core/declaration.js";
import { bind } from "../../core/runtime/binder.js";
import { dispatch, equipRoot } from "../../core/runtime/events.js";
import { inUse } from "../../core/runtime/generate.js";
import { cleanSnapshot } from "../../core/runtime/ledger.js";
import { readOptions } from "../../core/runtime/options.js";
import { type Paced, requestUpdate } from "../../core/runtime/pacer.js";
import { type Shape, shapeOf } from "../../core/runtime/shape.js";
import { quietly, unwatch, type Watched, watch } from "../../core/runtime/watcher.js";
import { Bar, type BarOptions, type Pattern } from "./bar.js";

interface BarProps extends Pick<BarOptions, "orientation" | "loopFocus"> {
  onFocusChange?(detail: { element: HTMLElement }): void;
}

export type BarTypes<Own = unknown> = Types<BarProps & Own, { focus(): void }>;

const OPTIONS: Record<string, Option> = {
  /**
   * The direction in which the items lie, which decides the arrow keys that move between them.
   * @default `horizontal`
   */
  orientation: { type: ["horizontal", "vertical"], alias: ["aria-orientation"] },
  /** Makes the arrow keys go on from the last item to the first, and back. @default `true` */
  loopFocus: "boolean",
  /** Another item of the bar has taken the focus. */
  onFocusChange: "event",
};

function mount(site: Site, shape: Shape, pattern: Pattern): Instance {
  const { element, name, page } = site;
  const report = (problem: unknown): void => page.report(element, name, problem);
  let bar: Bar | undefined;
  let isDue = false;
  /** A host that starts under the focus repeats its `focusin`. */
  let focused: EventTarget | null = null;

  function dropUpdate(): void {
    isDue = false;
  }

  function update(): void {
    dropUpdate();
    quietly(() => {
      if (!bar || !element.isConnected) return;
      cleanSnapshot(element, inUse);
      const options = { ...readOptions(element, shape.options, report), ...page.configurationOf(element) };
      bind(element, watched, { "data-scope": name, dir: options.dir }, true);
      bar.setOptions(options);
      equipRoot(shape, site);
    });
  }

  function refresh(): void {
    if (!isDue) requestUpdate(paced);
    isDue = true;
  }

  function onFocus({ target }: FocusEvent): void {
    if (target !== bar?.focusedItem || target === focused) return;
    focused = target;
    const detail = { element: target };
    (page.configurationOf(element)?.onFocusChange as ((detail: object) => void) | undefined)?.(detail);
    for (const type of new Set([`${name}:focus-change`, element.getAttribute("data-on-focus-change")?.trim()])) {
      if (type) dispatch([element], type, detail);
    }
  }

  const paced: Paced = { flush: update, dropUpdate, report };
  const watched: Watched = { changed: refresh };

  return {
    begin(): void {
      bar = new Bar(element, page, pattern);
      bar.on("focusin", onFocus);
      bar.on("focusout", () => {
        focused = null;
      });
      update();
      watch(element, watched);
    },
    handle: () => ({ focus: (): void => bar?.focus() }),
    wake(): void {},
    refresh,
    stop(): void {
      unwatch(element, watched);
      bar?.stop();
      bar = undefined;
      quietly(() => bind(element, watched));
    },
  };
}

export function barKind(pattern: Pattern, own: Record<string, Option> = {}): Kind {
  const options = { ...OPTIONS, ...own };
  const shape = shapeOf({ options, commands: ["focus"] as never });
  return { declaration: { options, parts: {} }, parts: new Set(), mount: (site: Site) => mount(site, shape, pattern) };
}
