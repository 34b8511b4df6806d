import { isSafeUrl } from "../../core/json/nodes.js";
import { element } from "../../core/runtime/generate.js";
import type { FileItem } from "./public.js";

const PIXELS = 96;
const ATTRIBUTES = { "data-part": "item-preview-image", width: PIXELS, height: PIXELS };

/** A thumbnail of an image. A local one is drawn on a canvas, because a strict policy refuses `blob:` images. */
export function previewOf({ file, url }: FileItem): HTMLElement | undefined {
  if (!file.type.startsWith("image/")) return;
  if (url) return isSafeUrl(url) ? element("img", { ...ATTRIBUTES, src: url, alt: "", loading: "lazy" }) : undefined;
  const canvas = element("canvas", ATTRIBUTES);
  createImageBitmap(file).then(
    (bitmap: ImageBitmap) => {
      const side = Math.min(bitmap.width, bitmap.height);
      const [left, top] = [(bitmap.width - side) / 2, (bitmap.height - side) / 2];
      canvas.getContext("2d")?.drawImage(bitmap, left, top, side, side, 0, 0, PIXELS, PIXELS);
      bitmap.close();
    },
    () => canvas.remove(),
  );
  return canvas;
}
