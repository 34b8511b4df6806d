/** Draws the list: one row for each file, from the author's template or our own. */

import { visuallyHiddenStyle } from "@zag-js/dom-query";
import type { ItemProps } from "@zag-js/file-upload";
import { keepCodeOrder } from "../../core/behaviours/code-order.js";
import type { Hooks, PartDeclaration, PartProps } from "../../core/declaration.js";
import { isSafeUrl } from "../../core/json/nodes.js";
import { translate } from "../../core/messages/translate.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { element as create, generated, isGenerated } from "../../core/runtime/generate.js";
import { isRefused, listOf } from "./list.js";
import { previewOf } from "./preview.js";
import { ensureList } from "./structure.js";
import type { Entry, FileUpload, FileUploadApi, UploadHost, UploadPart } from "./types.js";
import { cancel, upload } from "./uploads.js";

interface Row {
  api: FileUploadApi;
  host: UploadHost;
  entry: Entry;
  item: ItemProps;
  element: HTMLElement;
}

const blobUrls = new WeakMap<Entry, string>();

const typeOf = (entry: Entry): "accepted" | "rejected" => (isRefused(entry) ? "rejected" : "accepted");

function rowPart(props: (row: Row) => object): PartDeclaration<FileUpload> {
  return {
    of: ["item"],
    anonymous: true,
    props(api: FileUploadApi, { item, element }: UploadPart, host: UploadHost): object {
      const { entry } = item;
      return entry ? props({ api, host, entry, element, item: { file: entry.file, type: typeOf(entry) } }) : {};
    },
  };
}

function button({ api, host, entry }: Row, action: string, isShown: unknown, onClick?: () => void): PartProps {
  const label = translate(host, `file-upload.${action}`, { name: entry.file.name });
  return { type: "button", hidden: !isShown, disabled: api.disabled || api.readOnly, "aria-label": label, onClick };
}

/** A local file is downloaded, never opened, since its scripts would run as this site's. */
function linkOf({ host, entry, element }: Row): PartProps {
  if (entry.removeLink || !element.matches("a")) return {};
  if (entry.url) return isSafeUrl(entry.url) ? { href: entry.url, target: "_blank", rel: "noopener" } : {};
  if (Object.hasOwn(entry.file, "size")) return {};
  // A blob URL costs more than the rest of the row, so it is made when the link is first used.
  const makeUrl = (): void => {
    if (blobUrls.has(entry)) return;
    blobUrls.set(entry, URL.createObjectURL(entry.file.slice(0, undefined, "application/octet-stream")));
    host.render();
    host.flush();
  };
  return { href: blobUrls.get(entry) ?? "#", download: entry.file.name, onPointerDown: makeUrl, onClick: makeUrl };
}

function stateOf(entry: Entry): string {
  if (entry.isLoading) return "loading";
  return entry.failure ?? (isRefused(entry) ? "refused" : "ready");
}

const text = (children: string | undefined): PartProps => ({ children: children ?? "", hidden: !children });

export const rowParts: Record<string, PartDeclaration<FileUpload>> = {
  item: {
    ...rowPart(({ api, item, entry }) => ({ ...api.getItemProps(item), "data-state": stateOf(entry) })),
    of: undefined,
    options: {
      /** Ties a generated row to its file. Partwise writes this itself. @default generated */
      value: "text",
    },
    read(item: FileUpload["item"], _: HTMLElement, host: UploadHost): void {
      item.entry = listOf(host).find(item.value);
    },
    // What an upload or a download changes. Every other change of a file refreshes the host.
    state: (_: FileUploadApi, { entry }: FileUpload["item"]) => ({
      progress: entry?.progress,
      failure: entry?.failure,
      isLoading: entry?.isLoading,
      url: entry && blobUrls.get(entry),
    }),
  },
  "item-preview": rowPart(({ api, item }) => api.getItemPreviewProps(item)),
  "item-preview-image": rowPart(({ host, entry }) => {
    const label = host.options.translations?.itemPreview?.(entry.file);
    return label ? { role: "img", "aria-label": label } : { "aria-hidden": true };
  }),
  "item-name": rowPart((row) => ({
    ...row.api.getItemNameProps(row.item),
    ...linkOf(row),
    ...text(row.entry.file.name),
  })),
  "item-size-text": rowPart(({ api, item, entry }) => ({
    ...api.getItemSizeTextProps(item),
    ...text(entry.file.size || !entry.exists ? api.getFileSize(entry.file) : ""),
  })),
  "item-description": rowPart(({ entry }) => text(entry.description)),
  "item-error": rowPart(({ host, entry }) => ({
    role: "alert",
    "aria-label": entry.file.name,
    ...text(listOf(host).messageOf(entry)),
  })),
  "item-progress": rowPart(({ host, entry }) => ({
    hidden: !entry.isLoading,
    value: entry.progress,
    "aria-label": translate(host, "file-upload.loading", { name: entry.file.name }),
  })),
  "item-drag-trigger": rowPart((row) => ({
    ...button(row, "move", row.host.options.reorderable && !isRefused(row.entry)),
    "aria-disabled": row.api.acceptedFiles.length < 2 || undefined,
  })),
  "item-cancel-trigger": rowPart((row) =>
    button(row, "cancel", row.entry.abort, () => cancel(listOf(row.host), row.entry)),
  ),
  "item-retry-trigger": rowPart((row) =>
    button(row, "retry", row.entry.failure, () => upload(listOf(row.host), row.entry)),
  ),
  "item-delete-trigger": rowPart((row) => {
    const { host, entry } = row;
    const props = button(row, "delete", !entry.removeDeleteButton, () => listOf(host).remove([entry]));
    props["aria-label"] = host.options.translations?.deleteFile?.(entry.file) ?? props["aria-label"];
    return { ...row.api.getItemDeleteTriggerProps(row.item), ...props };
  }),
};

function defaultRow(group: Element): HTMLElement {
  const part = (tag: "a" | "span" | "button" | "progress", name: string, glyph = ""): HTMLElement =>
    create(tag, { "data-part": `item-${name}` }, glyph);
  const details = ["size-text", "description", "error"].flatMap((name: string) => [" ", part("span", name)]);
  return create(
    group.matches("ul,ol") ? "li" : "div",
    {},
    part("span", "preview"),
    create("span", {}, part("a", "name"), ...details, part("progress", "progress")),
    generated(part("button", "retry-trigger", "↻")),
    generated(part("button", "cancel-trigger", "■")),
    generated(part("button", "delete-trigger", "×")),
  );
}

function ensureHandle(row: HTMLElement): void {
  if (!row.querySelector("[data-part=item-drag-trigger]"))
    row.prepend(generated(create("button", { "data-part": "item-drag-trigger" }, "↕")));
}

export function rows(host: UploadHost): Hooks<FileUpload> {
  const list = listOf(host);
  const drawn = new Map<Entry, HTMLElement>();
  /** The row that has the focus, and its position, in case the focused button goes. */
  let focus: { row: HTMLElement; index: number; element?: HTMLElement | null } | undefined;

  function makeRow(entry: Entry, group: Element, template?: Element | null): HTMLElement {
    const row = template ? (document.importNode(template, true) as HTMLElement) : defaultRow(group);
    Object.assign(row.dataset, { part: "item", value: entry.key });
    const preview = row.querySelector("[data-part=item-preview]");
    const image = preview && !isRefused(entry) && previewOf(entry);
    if (image) preview.replaceChildren(image);
    return generated(row);
  }

  function erase(entry: Entry): void {
    drawn.get(entry)?.remove();
    drawn.delete(entry);
    const url = blobUrls.get(entry);
    if (url) URL.revokeObjectURL(url);
    blobUrls.delete(entry);
  }

  function noteFocus(): void {
    const focused = activeElementOf(host.element);
    const all = [...drawn.values()];
    const index = all.indexOf(focused?.closest("[data-part=item]") as HTMLElement);
    if (index >= 0) focus ??= { row: all[index] as HTMLElement, index, element: focused as HTMLElement };
  }

  function keepFocus(): void {
    const focused = activeElementOf(host.element);
    if (!focus || (focus.row.contains(focused) && !focused?.hidden)) return;
    // A row that moves loses the focus.
    if (focus.element?.isConnected && !focus.element.matches("[hidden],:disabled")) return void focus.element.focus();
    const all = [...drawn.values()];
    const row = focus.row.isConnected ? focus.row : (all[focus.index] ?? all.at(-1));
    (
      row?.querySelector<HTMLElement>("button:not([hidden],[data-part=item-drag-trigger])") ?? host.first("trigger")
    )?.focus();
  }

  return {
    prepare(): void {
      noteFocus();
      const shown = new Set(host.options.noList ? [] : list.entries);
      ensureList(host);
      if (shown.size) keepCodeOrder(host, "item-name", "item-size-text");
      const groups = host.find("item-group");
      const template = (host.find("item-template")[0] as HTMLTemplateElement | undefined)?.content?.firstElementChild;
      const marked = new Set(host.find("item"));
      for (const [entry, row] of drawn) if (!shown.has(entry) || !marked.has(row)) erase(entry);
      const lastRows = new Map<Element, HTMLElement>();
      for (const entry of shown) {
        const group = (groups.find(({ dataset }) => dataset.type === typeOf(entry)) ?? groups[0]) as HTMLElement;
        const row = drawn.get(entry) ?? makeRow(entry, group, template);
        // Set anew, so that the map keeps the order of the list.
        drawn.delete(entry);
        drawn.set(entry, row);
        if (host.options.reorderable && !template) ensureHandle(row);
        const previous = lastRows.get(group);
        if (row.parentElement !== group) group.append(row);
        if (previous && previous.nextElementSibling !== row) previous.after(row);
        lastRows.set(group, row);
      }
    },
    part({ name, element }: UploadPart, props: PartProps): void {
      if (name === "item" && element.contains(activeElementOf(element))) noteFocus();
      if (name === "item-group" && isGenerated(element)) props.hidden = !element.childElementCount;
      if (name === "status") Object.assign(props, { role: "status", style: visuallyHiddenStyle, children: list.news });
    },
    rendered(): void {
      keepFocus();
      focus = undefined;
    },
    stop(): undefined {
      for (const entry of drawn.keys()) erase(entry);
    },
  };
}
