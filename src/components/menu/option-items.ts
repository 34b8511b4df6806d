/** Checkbox and radio items. One with a name keeps its state in a native input, so that it posts and resets. */
import type { OptionItemProps } from "@zag-js/menu";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { element, generated } from "../../core/runtime/generate.js";
import { overwrite } from "../../core/runtime/ledger.js";
import { givenValue, ITEM_PARTS, itemsOf, shortcutItem } from "./items.js";
import type { Menu, MenuHost, MenuPart } from "./types.js";

interface Choice {
  part: MenuPart;
  type: "checkbox" | "radio";
  name?: string;
  /** Radio items of one set exclude each other. */
  set: unknown;
  /** As the server printed it. */
  printed: boolean;
  checked: boolean;
  input?: HTMLInputElement;
}

export default function optionItems(host: MenuHost): Hooks<Menu> {
  let choices = new Map<string, Choice>();
  const isChecked = (choice: Choice): boolean => choice.input?.checked ?? choice.checked;

  function inputFor({ part, type, name, printed, checked }: Choice, kept?: HTMLInputElement): HTMLInputElement {
    const input = kept && part.element.contains(kept) ? kept : generated(element("input", { hidden: true }));
    const attributes = { type, name: name as string, value: givenValue(part), checked: printed ? "" : null };
    overwrite(input, [...Object.entries(attributes), ["disabled", part.item.disabled ? "" : null]]);
    input.checked = checked;
    if (input !== kept) part.element.append(input);
    return input;
  }

  function readChoices(): void {
    const before = choices;
    const groups = new Map(
      host.parts("item-group").map((group: MenuPart) => [group.element as Element | null, group.item]),
    );
    choices = new Map();
    for (const part of itemsOf(host)) {
      const group = groups.get(part.element.closest("[data-part=item-group]"));
      const type = part.item.type ?? group?.type ?? (part.name === "option-item" ? "checkbox" : undefined);
      if (!type) continue;
      const name = part.item.name ?? group?.name;
      const printed = part.item.checked ?? !!group?.defaultValue?.includes(givenValue(part));
      const old = before.get(part.item.value);
      const checked = old?.printed === printed ? isChecked(old) : printed;
      const choice: Choice = { part, type, name, set: name ?? group, printed, checked };
      if (name) choice.input = inputFor(choice, old?.input);
      else old?.input?.remove();
      choices.set(part.item.value, choice);
    }
  }

  function setChecked(choice: Choice, checked: boolean): void {
    if (isChecked(choice) === checked) return;
    const { part, type, name, input } = choice;
    const peers = [...choices.values()].filter((other: Choice) => other.set === choice.set && other.type === type);
    if (type === "radio") for (const peer of peers) peer.checked = false;
    choice.checked = checked;
    if (input) input.checked = checked;
    host.render(true);
    for (const event of ["input", "change"]) input?.dispatchEvent(new Event(event, { bubbles: true }));
    const values = peers.filter(isChecked).map((peer: Choice) => givenValue(peer.part));
    host.emit("checked-change", { value: givenValue(part), checked, type, name, values });
  }

  // A reset, or a radio item in another submenu, changes inputs without a word.
  const root = host.element.getRootNode();
  host.listen(root, "reset", () => setTimeout(() => host.render(true)), true);
  host.listen(
    root,
    "change",
    (event: Event) => (event.target as HTMLInputElement).type === "radio" && host.render(true),
    true,
  );

  host.listen(host.element, "click", (event: Event) => {
    const choice = choices.get(shortcutItem(host, event)?.item.value as string);
    if (choice) setChecked(choice, choice.type === "radio" || !isChecked(choice));
  });

  return {
    props: readChoices,
    part(part: MenuPart, props: PartProps): void {
      const owner = part.parent ?? part;
      const choice = ITEM_PARTS.includes(owner.name) ? choices.get(owner.item.value) : undefined;
      if (!choice) return;
      const option: OptionItemProps = {
        ...owner.item,
        valueText: owner.item.valueText ?? owner.element.textContent.trim(),
        type: choice.type,
        checked: isChecked(choice),
        onCheckedChange: (checked: boolean) => setChecked(choice, checked),
      };
      const { api } = host;
      if (part === owner) Object.assign(props, api.getOptionItemProps(option));
      if (part.name === "item-text") Object.assign(props, api.getItemTextProps(option));
      if (part.name === "item-indicator") Object.assign(props, api.getItemIndicatorProps(option));
    },
  };
}
