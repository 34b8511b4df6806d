import * as zag from "@zag-js/clipboard";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { amend } from "../../core/runtime/machine.js";
import idle from "./idle.js";
import { ensureParts, fitPart, parts, printedText } from "./parts.js";
import type { Clipboard, Props } from "./types.js";
import { writeText } from "./write-text.js";

/** Zag says "copied" before it knows. Here the state changes only once the browser has taken the text. */
function copying(host: Host<Clipboard>): Hooks<Clipboard> {
  const input = (): HTMLInputElement | undefined => host.first("input") as HTMLInputElement | undefined;
  let lastPrinted: string | undefined;
  let hasFailed = false;

  async function copy(): Promise<void> {
    const { target } = host.options;
    const source = target ? (host.element.getRootNode() as Document).getElementById(target.replace(/^#/, "")) : input();
    if (target && !source) return host.report(`data-target is "${target}"; expected the id of an element`);
    const value = target ? ((source as HTMLInputElement).value ?? source?.textContent) : host.api.value;
    hasFailed = !(await writeText(value));
    if (host.signal.aborted) return;
    host.render();
    if (!hasFailed) return host.service.send({ type: "INPUT.COPY" });
    if (source?.matches("input,textarea")) source.focus();
    else if (source) getSelection()?.selectAllChildren(source);
    host.emit("copy-error", { value });
  }

  return {
    prepare: () => ensureParts(host),
    props(props: Partial<Props>): void {
      props.defaultValue ??= printedText(host);
      const triggerLabel = (copied: boolean): string => translate(host, copied ? "clipboard.copied" : "clipboard.copy");
      props.translations = { triggerLabel, ...props.translations };
    },
    started(): void {
      lastPrinted = printedText(host);
    },
    refreshed(): void {
      const printed = printedText(host);
      if (printed !== lastPrinted) host.api.setValue(printed ?? "");
      lastPrinted = printed;
    },
    api: () => ({ copy }),
    part(part: Part<Clipboard>, props: PartProps): void {
      if (part.name === "trigger") props.onClick = copy;
      fitPart(host, part, props, hasFailed ? "failed" : host.api.copied && "copied");
    },
  };
}

export default component<Clipboard>({
  ...idle,
  machine: amend(zag.machine, { syncInputElement: null }),
  connect: zag.connect,
  parts,
  use: [copying],
});
