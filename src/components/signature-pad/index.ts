import * as zag from "@zag-js/signature-pad";
import { inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import { svgElement } from "../../core/behaviours/svg.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { generated } from "../../core/runtime/generate.js";
import { NATIVE, nativeProps } from "../../families/entry/natives.js";
import idle from "./idle.js";
import { pictureOf } from "./picture.js";
import { ensurePad } from "./structure.js";
import type { Api, PadHost, Props, SignaturePad } from "./types.js";

function strokes(host: PadHost): Hooks<SignaturePad> {
  /** A picture that came without strokes, from the server or a snapshot. */
  let given = "";
  let drawn: { paths?: string[]; url: string } = { url: "" };
  /** The picture of the strokes that the server printed, which a reset puts back in the control. */
  let printedPicture = "";
  const partOf = (name: string): HTMLElement => host.first(name) as HTMLElement;

  function picture(type?: string, quality?: number): string {
    const all = host.service.context.get("paths");
    // The theme's ink follows the text, and would be white in the dark.
    const ink = host.service.prop("drawing").fill ? getComputedStyle(partOf("segment")).fill : "black";
    return all.length ? pictureOf(all, partOf("control"), ink, type, quality) : given;
  }

  function value(): string {
    const all = host.service.context.get("paths");
    if (all.length) given = "";
    if (all.length && drawn.paths !== all) drawn = { paths: all, url: picture() };
    return all.length ? drawn.url : given;
  }

  function setPaths(next: string[]): void {
    const { context } = host.service;
    given = "";
    if (next.length || context.get("paths").length) context.set("paths", next);
    host.render();
  }

  const withPicture =
    (fromZag: Api["getDataUrl"]): Api["getDataUrl"] =>
    async (type, quality) =>
      type === "image/svg+xml" ? fromZag(type, quality) : picture(type, quality);

  return {
    prepare: () => ensurePad(host),
    props(props: Partial<Props> & { defaultValue?: string }): void {
      if (!host.running) given = props.defaultValue ?? "";
      const [control, clearTrigger] = ["pad", "clear"].map((key) => translate(host, `signature-pad.${key}`));
      props.translations = { control, clearTrigger, ...props.translations };
    },
    started(): void {
      // The ink is known only now that the segment has its style.
      drawn = { url: "" };
      if (!given) printedPicture = value();
    },
    api: (api: Api) => ({
      value: value(),
      empty: !value(),
      setPaths,
      getDataUrl: withPicture(api.getDataUrl),
      setValue(url: string): void {
        // Without a picture, the strokes that the server printed are the default.
        const other = url === printedPicture ? "" : url;
        setPaths(other ? [] : (host.options.paths ?? host.options.defaultPaths ?? []));
        given = other;
      },
      clear(): void {
        given = "";
        api.clear();
      },
    }),
    part({ name }: Part<SignaturePad>, props: PartProps): void {
      const { empty, drawing, clear } = host.api;
      if (name === "segment") props["aria-hidden"] = true;
      if (name === "control") {
        // Zag makes it an application, at which Orca is silent.
        Object.assign(props, { role: "group", "aria-roledescription": undefined });
        if (host.options.invalid) props["data-invalid"] = "";
      }
      if (name !== "clear-trigger") return;
      props.hidden = empty || drawing || !!host.service.prop("readOnly");
      props.onClick = (): void => {
        partOf("control").focus();
        clear();
      };
    },
    rendered(): void {
      const segment = partOf("segment");
      const { paths: done, currentPath } = host.api;
      const wanted = [...done, currentPath].filter(Boolean) as string[];
      const [tag, attribute, values] = given && !wanted.length ? ["image", "href", [given]] : ["path", "d", wanted];
      for (const [index, child] of [...segment.children].entries()) {
        if (child.localName !== tag || index >= values.length) child.remove();
      }
      for (const [index, text] of values.entries()) {
        const size: Record<string, string> = tag === "image" ? { width: "100%", height: "100%" } : {};
        const child = segment.children[index] ?? segment.appendChild(generated(svgElement(tag, size)));
        if (child.getAttribute(attribute) !== text) child.setAttribute(attribute, text);
      }
    },
    event(name: string, detail: unknown): undefined {
      const end = detail as Pick<Api, "getDataUrl">;
      if (name === "draw-end") end.getDataUrl = withPicture(end.getDataUrl);
    },
  };
}

export default component<SignaturePad>({
  ...idle,
  machine: zag.machine,
  connect: zag.connect,
  parts: {
    root: { anonymous: true },
    label: {},
    control: {},
    segment: {},
    guide: {},
    "clear-trigger": {},
    "hidden-input": { props: nativeProps, anonymous: true },
    error: {},
  },
  use: [
    field<SignaturePad, string>({
      part: NATIVE,
      serves: "a text input",
      io: inputs,
      get: (api: Api) => api.value,
      set: (api: Api, url: string) => api.setValue(url),
      toValues: (url: string) => (url ? [url] : []),
      toState: ([url = ""]: string[]) => url,
    }),
    standIn({ part: NATIVE, visible: "control" }),
    strokes,
  ],
});
