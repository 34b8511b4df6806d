// @vitest-environment node
import { expect, test } from "vitest";
import { bestLink } from "../../src/components/sidebar/best-link.ts";

const SITE = "https://shop.example";
const HREFS = ["/", "/orders/#", "/orders/", "/orders?state=open", "/orders/new", "/orders#late", "/caf%C3%A9"];
const links = [{ href: "https://other.example/help" }, ...HREFS.map((path) => ({ href: SITE + path, path }))];

test.each([
  ["/index.html", "/"],
  ["/orders", "/orders/"],
  ["/orders?page=2&state=open", "/orders?state=open"],
  ["/orders?state=paid", "/orders/"],
  ["/orders/17/edit", "/orders/"],
  ["/orders/new?state=open", "/orders/new"],
  ["/orders#late", "/orders#late"],
  ["/caf%c3%a9", "/caf%C3%A9"],
  ["/orders-archive", undefined],
  ["/help", undefined],
])("the link for %s is %s", (path, expected) => {
  const best = bestLink(links, new URL(SITE + path));
  expect(best && (best.path ?? best.href)).toBe(expected);
});
