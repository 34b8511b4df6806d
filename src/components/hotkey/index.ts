/** A shortcut for a control. It needs no machine, so it meets the loader's contract itself. */
import type { Instance, Kind, Page, Site } from "../../core/contract.js";
import type { Option, Types } from "../../core/declaration.js";
import type { Speaker } from "../../core/messages/translate.js";
import { bind } from "../../core/runtime/binder.js";
import { matches } from "../../core/runtime/dom.js";
import { dispatch, equipRoot } from "../../core/runtime/events.js";
import { inUse } from "../../core/runtime/generate.js";
import { authored, cleanSnapshot } from "../../core/runtime/ledger.js";
import { inheritLocale, readOptions } from "../../core/runtime/options.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { type Paced, requestUpdate } from "../../core/runtime/pacer.js";
import { shapeOf } from "../../core/runtime/shape.js";
import { quietly, unwatch, type Watched, watch } from "../../core/runtime/watcher.js";
import { keysOption, parseKeys } from "../../families/shortcuts/keys.js";
import { ariaKeys, kbdProps } from "../../families/shortcuts/labels.js";
import { addShortcut, refreshShortcuts } from "../../families/shortcuts/registry.js";
import { chooseSingleKeys, hasSingleKeys, liveKeys } from "../../families/shortcuts/single-keys.js";
import { press } from "./press.js";

interface HotkeyProps {
  keys?: string;
  repeat?: boolean;
  singleKeysSwitch?: boolean;
  onPress?(detail: { keys?: string }): unknown;
  locale?: string;
}

export type KindTypes = Types<HotkeyProps, { activate(): void }>;

const options: Record<string, Option> = {
  /** The shortcut that clicks the control, or that focuses it if it is a field. @default none */
  keys: keysOption,
  /** Acts again and again while the key is held down. @default `false` */
  repeat: "boolean",
  /** Makes a checkbox the visitor's switch for all shortcuts that have no modifier. @default `false` */
  singleKeysSwitch: "boolean",
  /** The shortcut has been pressed. Prevent this event to stop the click. */
  onPress: "event",
};
const shape = shapeOf({ options, commands: ["activate"] as never });

class Hotkey implements Instance, Paced, Watched, Speaker {
  readonly element: HTMLElement;
  readonly page: Page;
  options: HotkeyProps = {};
  #listening?: AbortController;
  #labels: HTMLElement[] = [];
  #isDue = false;
  #isStopped = false;

  constructor(private readonly site: Site) {
    this.element = site.element;
    this.page = site.page;
  }

  begin(): void {
    this.flush();
    watch(this.element, this);
  }

  flush(): void {
    this.dropUpdate();
    if (!this.#isStopped && this.element.isConnected) quietly(() => this.#update());
  }

  #update(): void {
    const { element, page } = this;
    cleanSnapshot(element, inUse);
    const own = readOptions(element, shape.options, (problem: string) => this.report(problem));
    this.options = { ...own, ...page.configurationOf(element) };
    inheritLocale(this);
    const { keys = "", repeat, singleKeysSwitch } = this.options;
    if (!keys && !singleKeysSwitch && !element.hasAttribute("data-keys"))
      this.report('it has no shortcut; expected data-keys, such as "mod+s"');
    this.#listening?.abort();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const actions = { press: () => this.#press(), refresh: () => this.refresh() };
    addShortcut({ element, keys: parseKeys(keys) ?? [], repeats: repeat, ...actions }, signal);
    if (singleKeysSwitch) this.#serveAsSwitch(signal);
    this.#label(keys);
    equipRoot(shape, this.site);
  }

  #label(text: string): void {
    const { element } = this;
    const keys = liveKeys(text, element);
    bind(element, this, { "aria-keyshortcuts": authored(element, "aria-keyshortcuts") ?? ariaKeys(keys) }, true);
    const labels = unfenced(element, "[data-part=kbd]");
    for (const old of this.#labels) if (!labels.includes(old)) bind(old, this);
    for (const label of labels) bind(label, this, { "data-scope": "hotkey", ...kbdProps(this, keys) });
    this.#labels = labels;
  }

  #serveAsSwitch(signal: AbortSignal): void {
    const box = this.element as HTMLInputElement;
    if (!matches(box, "input[type=checkbox i]")) {
      this.report("it has data-single-keys-switch; expected that on a checkbox");
      return;
    }
    if (box.checked !== hasSingleKeys(box)) box.checked = !box.checked;
    // A switch or checkbox around it may refresh this host before `change` comes.
    const choose = (): void => {
      chooseSingleKeys(box.checked);
      refreshShortcuts();
    };
    for (const type of ["click", "change"]) box.addEventListener(type, choose, { signal });
  }

  #press(): void {
    const { element, page, options: own } = this;
    const detail = { keys: own.keys };
    const callback = page.configurationOf(element)?.onPress as HotkeyProps["onPress"];
    const types = new Set(["hotkey:press", element.getAttribute("data-on-press")?.trim()]);
    const answers = [callback?.(detail), ...[...types].map((type) => !type || dispatch([element], type, detail))];
    if (!answers.includes(false)) press(element, page);
  }

  refresh(): void {
    if (!this.#isDue) requestUpdate(this);
    this.#isDue = true;
  }

  changed(): void {
    this.refresh();
  }

  dropUpdate(): void {
    this.#isDue = false;
  }

  handle(): object {
    return { activate: (): void => this.#press() };
  }

  wake(): void {}

  report(problem: unknown): void {
    this.page.report(this.element, "hotkey", problem);
  }

  stop(): void {
    this.#isStopped = true;
    this.#listening?.abort();
    unwatch(this.element, this);
    quietly(() => {
      for (const each of [this.element, ...this.#labels]) bind(each, this);
    });
  }
}

const hotkey: Kind = {
  declaration: { options, parts: { kbd: {} } },
  parts: new Set(["kbd"]),
  mount: (site: Site) => new Hotkey(site),
};

/** @command activate Acts as if the shortcut had been pressed. */
export default hotkey;
