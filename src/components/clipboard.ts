import * as zag from "@zag-js/clipboard";
import { visuallyHiddenStyle } from "@zag-js/dom-query";
import type { Hooks, Host, Part, PartProps, Types } from "../core/declaration.js";
import { translate } from "../core/messages/translate.js";
import { component } from "../core/runtime/component.js";
import { isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { amend } from "../core/runtime/machine.js";

interface Props extends zag.Props {
  /** The id of an element whose text is copied. */
  target?: string;
  onCopyError?(details: { value: string }): void;
}

type Clipboard = Types<Props, zag.Api, zag.IndicatorProps, zag.Service>;

/** Pages that are not served over HTTPS have only the old command. */
function copyByCommand(text: string): boolean {
  const onCopy = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener("copy", onCopy, true);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", onCopy, true);
  return isCopied;
}

async function writeText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Zag says "copied" before it knows. Here the state changes only once the browser has taken the text. */
function copying(host: Host<Clipboard>): Hooks<Clipboard> {
  const input = (): HTMLInputElement | undefined => host.first("input") as HTMLInputElement | undefined;
  const printed = (element = input()): string | undefined =>
    element && (element.localName === "input" ? (authored(element, "value") ?? undefined) : element.defaultValue);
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
    prepare(): void {
      host.ensure("label", { adopt: "label" });
      host.ensure("input", { adopt: "input,textarea" });
      host.ensure("trigger", { adopt: "button", tag: "button", within: host.find("control")[0] });
      host.ensure("status", { tag: "span" });
    },
    props(props: Partial<Props>): void {
      props.defaultValue ??= printed();
      const triggerLabel = (copied: boolean): string => translate(host, copied ? "clipboard.copied" : "clipboard.copy");
      props.translations = { triggerLabel, ...props.translations };
    },
    started(): void {
      lastPrinted = printed();
    },
    refreshed(): void {
      if (printed() !== lastPrinted) host.api.setValue(printed() ?? "");
      lastPrinted = printed();
    },
    api: () => ({ copy }),
    part({ name, element }: Part<Clipboard>, props: PartProps): void {
      if (name === "trigger") {
        props.onClick = copy;
        if (isGenerated(element)) props.children = props["aria-label"];
        // A button with words in it is named by them.
        if (isGenerated(element) || element.textContent?.trim()) props["aria-label"] = undefined;
      } else if (name === "input" && !host.parts("label").length && !input()?.labels?.length) {
        props["aria-label"] = translate(host, "clipboard.value");
      } else if (name === "status") {
        const key = hasFailed ? "clipboard.failed" : host.api.copied && "clipboard.copied";
        Object.assign(props, { role: "status", children: key ? translate(host, key) : "" });
        props.style = hasFailed ? undefined : visuallyHiddenStyle;
      }
    },
  };
}

export default component<Clipboard>({
  machine: amend(zag.machine, { syncInputElement: null }),
  connect: zag.connect,
  options: {
    value: "text",
    defaultValue: "text",
    timeout: "number",
    target: "string",
    translations: "script",
    onValueChange: "event",
    onStatusChange: "event",
    onCopyError: "event",
  },
  parts: {
    root: {},
    label: {},
    control: {},
    input: {},
    trigger: {},
    indicator: {
      options: { copied: "boolean" },
      props: (api: zag.Api, { item }: Part<Clipboard>) => api.getIndicatorProps({ copied: !!item.copied }),
    },
    status: {},
  },
  use: [copying],
  observe: ["value"],
});
