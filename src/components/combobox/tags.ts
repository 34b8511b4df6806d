/** Shows the choices of a multiple combobox, whose input is kept free for the next search. */

import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { type Entry, listOf } from "../../families/collection/model.js";
import { spokenTags } from "../../families/collection/spoken-tags.js";
import { Stage } from "../../families/collection/stage.js";
import { span } from "../../families/collection/template.js";
import { visitOf } from "../../families/collection/visit.js";
import type { Combobox, ComboboxHost } from "./types.js";

function speech(host: ComboboxHost): Hooks<Combobox> {
  const labelOf = (value: string): string => listOf(host).find(value)?.label ?? value;
  const say = (key: string) => (values: string[]) => translate(host, key, { tag: values.map(labelOf).join(", ") });
  return spokenTags(host, {
    applies: () => host.api.multiple,
    labelOf,
    added: say("tags-input.added"),
    removed: say("tags-input.removed"),
  });
}

function tags(host: ComboboxHost): Hooks<Combobox> {
  const isLocked = (): boolean => host.api.disabled || !!host.prop("readOnly");
  const stage = new Stage<Combobox>(host, {
    tag: {},
    "tag-text": {},
    "tag-delete-trigger": {
      props: (api: Combobox["api"], { item }: Part<Combobox>) => ({
        type: "button",
        disabled: isLocked(),
        "aria-label": translate(host, "combobox.remove", { label: item.label }),
        onMouseDown: (event: Event) => event.preventDefault(),
        onClick(): void {
          api.clearValue(item.value);
          if (!visitOf(host).isTouch()) api.focus();
        },
      }),
    },
  });
  let drawn: string[] | undefined;

  function draw(container: HTMLElement, entries: Entry[]): void {
    const build = ({ label }: Entry): HTMLElement =>
      span("tag", span("tag-text", label), generated(element("button", { "data-part": "tag-delete-trigger" })));
    const pieces = entries.map((entry: Entry) =>
      stage.piece(`${entry.value} ${entry.label}`, entry, () => build(entry)),
    );
    stage.place(container, pieces);
  }

  return {
    prepare(): void {
      const [control] = host.find("control");
      if (control && isGenerated(control)) host.ensure("tags", { tag: "span", place: (made) => control.prepend(made) });
    },
    refreshed(): void {
      if (host.morphed) stage.draw();
      drawn = undefined;
    },
    part({ name }: Part<Combobox>, props: PartProps): void {
      if (name !== "input" || !host.first("tags") || !host.api.multiple) return;
      const { onKeyDown } = props as Record<string, (event: KeyboardEvent) => void>;
      props.onKeyDown = (event: KeyboardEvent): void => {
        const last = host.api.value.at(-1);
        if (event.key === "Backspace" && last && !host.api.inputValue && !isLocked()) host.api.clearValue(last);
        else onKeyDown?.(event);
      };
    },
    rendered(): void {
      const container = host.first("tags");
      const { value, multiple } = host.api;
      if (!container || value === drawn) return;
      drawn = value;
      stage.draw(() => draw(container, multiple ? value.flatMap((each: string) => listOf(host).find(each) ?? []) : []));
      stage.render(true);
    },
  };
}

export default [tags, speech];
