/** Creates an SVG element that is a part. */
export function svgPart(tag: "svg" | "path" | "circle", name: string, ...children: Node[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  made.setAttribute("data-part", name);
  made.append(...children);
  return made;
}
