/** Does to a control what a click does. */
import type { Instance, Page } from "../../core/contract.js";
import { closest, isTag, matches } from "../../core/runtime/dom.js";
import { TEXT_FIELD } from "../../families/shortcuts/typing.js";

interface MenuApi {
  open: boolean;
  setHighlightedValue(value: string): void;
}

/** A menu must run to tell of the choice, and an open one takes its highlighted item for the chosen one. */
function pressInMenu(control: HTMLElement, menu: Element, page: Page): void {
  page.whenRunning(menu, "menu", (instance: Instance) => {
    const api = instance.handle() as MenuApi | undefined;
    const value = closest(control, "[role^=menuitem]")?.dataset.value;
    if (api?.open && value) api.setHighlightedValue(value);
    control.click();
  });
}

export function press(control: HTMLElement, page: Page): void {
  const menu = closest(closest(control, "[data-part=content][data-scope=menu]"), ".menu-js");
  if (matches(control, `${TEXT_FIELD},[type=range i]`) || control.isContentEditable) {
    control.focus();
    // As Tab does, so that typing replaces the text.
    if (isTag(control, "input")) control.select();
  } else if (menu) pressInMenu(control, menu, page);
  else control.click();
}
