/**
 * The code as a file. Zag loads its SVG as a `data:` image, which a strict policy refuses, and leaves the ground
 * transparent, which a JPEG turns black. This draws on white, with the quiet zone that readers need.
 */
import { isTag } from "../../core/runtime/dom.js";

export interface Picture {
  path: string;
  /** The side of the code, and the margin around it. */
  size: number;
  margin: number;
  frame?: Element;
  overlay?: HTMLElement;
}

function asSvg({ path, size, margin }: Picture): string {
  const side = size + 2 * margin;
  const ground = `<rect width="${side}" height="${side}" fill="#fff"/>`;
  const pattern = `<path transform="translate(${margin} ${margin})" d="${path}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${side} ${side}">${ground}${pattern}</svg>`;
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}

export function toDataUrl(picture: Picture, type = "image/png", quality?: number): string {
  if (type === "image/svg+xml") return asSvg(picture);
  const { path, size, margin, frame, overlay } = picture;
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = size + 2 * margin;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.translate(margin, margin);
  context.fillStyle = "#000";
  context.fill(new Path2D(path));
  const plain = canvas.toDataURL(type, quality);
  const image = isTag(overlay, "img") ? overlay : overlay?.querySelector("img");
  const scale = size / (frame?.getBoundingClientRect().width || Number.NaN);
  if (!image?.naturalWidth || !overlay || !scale) return plain;
  const centred = (element: Element): [number, number, number, number] => {
    const { width, height } = element.getBoundingClientRect();
    return [(size - width * scale) / 2, (size - height * scale) / 2, width * scale, height * scale];
  };
  context.fillStyle = "#fff";
  context.fillRect(...centred(overlay));
  context.drawImage(image, ...centred(image));
  try {
    return canvas.toDataURL(type, quality);
  } catch {
    // An image from another origin may not be read back.
    return plain;
  }
}
