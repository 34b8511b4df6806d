import * as zag from "@zag-js/qr-code";
import { wholeNumber } from "../../core/behaviours/numbers.js";
import { svgElement } from "../../core/behaviours/svg.js";
import type { Hooks, Host, Part, PartDeclaration, Types } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { element as create, generated } from "../../core/runtime/generate.js";
import { toDataUrl } from "./picture.js";

interface Props extends zag.Props {
  label?: string;
  onEncoded?(result: Encoded): void;
}

interface Encoded {
  size: number;
  data: boolean[][];
}

interface Api extends zag.Api {
  encoded: Encoded;
  /** Why the value could not be encoded. */
  problem?: string;
}

type QrCode = Types<Props, Api, Partial<zag.DownloadTriggerProps>, zag.Service>;

const NOTHING: Encoded = { size: 0, data: [] };
const encodings = new WeakMap<object, [key: string, encoded: Encoded, problem?: string]>();
/** Zag shares one memo among all codes, which after a failure answers the same question with the code before it. */
let lastFailure: [key: string, problem: string] | undefined;

/** A value that does not fit shows no code at all, never an earlier one. */
function connect(service: zag.Service, normalize: never): Api {
  const key = JSON.stringify([service.context.get("value"), service.prop("encoding")]);
  if (encodings.get(service.scope)?.[0] !== key) {
    try {
      if (lastFailure?.[0] === key) throw lastFailure[1];
      encodings.set(service.scope, [key, service.computed("encoded")]);
    } catch (error) {
      lastFailure = [key, `${error}`];
      encodings.set(service.scope, [key, NOTHING, lastFailure[1]]);
    }
  }
  const [, encoded = NOTHING, problem] = encodings.get(service.scope) ?? [];
  return { ...zag.connect({ ...service, computed: () => encoded } as zag.Service, normalize), encoded, problem };
}

function drawing(host: Host<QrCode>): Hooks<QrCode> {
  let announced: Encoded | undefined;
  return {
    prepare(): void {
      const frame = host.find("frame")[0];
      const pattern = (): SVGElement => svgElement("path", { "data-part": "pattern" });
      if (!frame)
        (host.find("root")[0] ?? host.element).prepend(
          generated(svgElement("svg", { "data-part": "frame" }, pattern())),
        );
      else if (!host.find("pattern").length) frame.append(generated(pattern()));
    },
    api: (api: Api) => ({
      async getDataUrl(type?: string, quality?: number): Promise<string> {
        const pixel = host.service.prop("pixelSize");
        const [frame, overlay] = ["frame", "overlay"].map((name: string) => host.first(name));
        const picture = {
          path: api.getPatternProps().d,
          size: api.encoded.size * pixel,
          margin: 3 * pixel,
          frame,
          overlay,
        };
        return toDataUrl(picture, type, quality);
      },
    }),
    rendered(): void {
      const { encoded, problem } = host.api;
      if (problem) host.report(`its value cannot be encoded (${problem})`);
      else if (encoded !== announced) queueMicrotask(() => host.emit("encoded", encoded));
      announced = encoded;
    },
  };
}

const downloadTrigger: PartDeclaration<QrCode> = {
  options: {
    /** The name of the file that is saved. @default `qr-code`, with the extension of its type */
    fileName: "text",
    /** The type of the file that is saved. @default that of the file name, else `image/png` */
    mimeType: ["image/png", "image/jpeg", "image/svg+xml"],
    /** The quality of a JPEG, from 0 to 1. @default the browser's */
    quality: "number",
  },
  props(api: Api, { item, element }: Part<QrCode>, host: Host<QrCode>): object {
    const extension = item.fileName?.match(/\.(svg|jpe?g)$/i)?.[1]?.toLowerCase();
    const { mimeType = !extension ? "image/png" : extension === "svg" ? "image/svg+xml" : "image/jpeg", quality } =
      item;
    const download = item.fileName ?? `qr-code.${mimeType.match(/\/(\w+)/)?.[1]}`;
    return {
      type: "button",
      disabled: api.problem ? true : undefined,
      "aria-label": element.textContent?.trim() ? undefined : translate(host, "qr-code.download"),
      async onClick(event: Event): Promise<void> {
        if (!event.defaultPrevented) create("a", { download, href: await api.getDataUrl(mimeType, quality) }).click();
      },
    };
  },
};

/**
 * @command setValue Sets the text that the code holds.
 * @command getDataUrl Gives the code as a picture in a data URL.
 * @command value The text that the code holds.
 * @command encoded The squares of the code, row by row, and how many lie along one side.
 * @command problem Why the text could not be encoded, if it could not.
 */
export default component<QrCode>({
  machine: zag.machine,
  connect,
  options: {
    /** The text that the code holds. This applies at the start, and whenever you change it. @default none */
    value: "text",
    /** The text that the code holds at the start. */
    defaultValue: "text",
    /** The width of one square in pixels, in the drawing and in a download. */
    pixelSize: "number",
    /** Names the code for screen readers. @default a message in the page's language */
    label: "text",
    encoding: {
      group: {
        /** How much of the code may be covered or damaged, from about 7% at `L` to about 30% at `H`. @default `L` */
        ecc: ["L", "M", "Q", "H"],
        /** Raises the level of `data-ecc` as far as it can go without making the code larger. @default `false` */
        boostEcc: "boolean",
        /** The width of the blank margin, in squares. @default `1` */
        border: wholeNumber(0, 100),
        /** Exchanges the dark and the light squares. @default `false` */
        invert: "boolean",
        /** Which of the standard's masks is used, from 0 to 7. With -1, the best one is picked. @default `-1` */
        maskPattern: "number",
        /** The smallest size that the code may have, from 1 to 40. @default `1` */
        minVersion: "number",
        /** The largest size that the code may have, from 1 to 40. @default `40` */
        maxVersion: "number",
      },
    },
    /** The text has changed. */
    onValueChange: "event",
    /** A code has been drawn. `data` holds its squares, row by row. */
    onEncoded: "event",
  },
  parts: {
    root: {},
    frame: {
      props: (api: Api, _, host: Host<QrCode>) => ({
        ...api.getFrameProps(),
        role: "img",
        "aria-label": host.options.label ?? translate(host, "qr-code.label"),
        "shape-rendering": "crispEdges",
      }),
    },
    pattern: {},
    overlay: {},
    "download-trigger": downloadTrigger,
    downloadTrigger,
  },
  use: [drawing],
});
