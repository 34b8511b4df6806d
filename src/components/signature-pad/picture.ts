/** Zag loads its SVG as an image to make a picture, which takes time and which a strict policy refuses. */
const FALLBACK_SIZE = [300, 150] as const;

/** The strokes as a data URL, at the size of the pad. */
export function pictureOf(paths: string[], pad: Element, ink: string, type = "image/png", quality?: number): string {
  const canvas = document.createElement("canvas");
  const scale = Math.min(devicePixelRatio, 2);
  canvas.width = (pad.clientWidth || FALLBACK_SIZE[0]) * scale;
  canvas.height = (pad.clientHeight || FALLBACK_SIZE[1]) * scale;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  if (type === "image/jpeg") {
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
  context.scale(scale, scale);
  context.fillStyle = ink;
  for (const path of paths) context.fill(new Path2D(path));
  return canvas.toDataURL(type, quality);
}
