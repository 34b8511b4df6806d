import { expect, test } from "vitest";
import { pageOfUrl, urlOfPage } from "../../src/components/pagination/urls.ts";

const HERE = "https://site.test/list/?q=a";

test.each([{}, { pageParam: "p" }, { pageUrl: "/list/{page}/?n={pageSize}" }, { pageUrl: "#page-{page}" }])(
  "the page is read back from its URL with %o",
  (scheme) => {
    expect(pageOfUrl(scheme, new URL(urlOfPage(scheme, 12, 25, HERE), HERE).href)).toBe(12);
    expect(pageOfUrl(scheme, HERE)).toBeUndefined();
  },
);

test("a path with two slashes stays on its site", () => {
  const here = "https://site.test//other.test/";
  expect(new URL(urlOfPage({}, 2, 10, here), here).host).toBe("site.test");
});
