/** Finds the link that stands for a URL. */
import { fragmentOf } from "../../core/behaviours/location.js";

/** `/orders`, `/orders/` and `/orders/index.html` are one page. */
const stepsOf = ({ pathname }: URL): string[] =>
  pathname
    .replace(/\/index\.\w+$/, "")
    .split("/")
    .filter(Boolean)
    .map((step: string) => fragmentOf(`#${step}`));

export const isSamePath = (a: URL, b: URL): boolean => stepsOf(a).join("/") === stepsOf(b).join("/");

/** Negative unless the link leads to the page or to a section above it. All that the link asks for must hold. */
function fitOf(link: URL, page: URL): number {
  const [steps, own] = [stepsOf(link), stepsOf(page)];
  const parameters = [...link.searchParams];
  const fits =
    link.origin === page.origin &&
    // The home page lies above every other, which says nothing.
    (steps.length > 0 || !own.length) &&
    steps.every((step: string, index: number) => step === own[index]) &&
    parameters.every(([name, value]) => page.searchParams.getAll(name).includes(value)) &&
    (!link.hash || link.hash === page.hash);
  return fits ? steps.length * 1000 + parameters.length * 2 + +!!link.hash : -1;
}

/** The longest path wins, then the most parameters, then a fragment, and then the first. */
export function bestLink<Link extends { href: string }>(links: Link[], page: URL): Link | undefined {
  let best: Link | undefined;
  let bestFit = -1;
  for (const link of links) {
    const fit = URL.canParse(link.href) && !link.href.endsWith("#") ? fitOf(new URL(link.href), page) : -1;
    if (fit > bestFit) [best, bestFit] = [link, fit];
  }
  return best;
}
