import { expect, test } from "vitest";
import { getRange } from "../../node_modules/@zag-js/pagination/dist/pagination.utils.mjs";
import { listedPages } from "../../src/components/pagination/range.ts";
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

test.each(
  [0, 1, 2, 3].flatMap((siblingCount) => [0, 1, 2, 3].map((boundaryCount) => ({ siblingCount, boundaryCount }))),
)("the listed pages are those of Zag's API with %o", (spread) => {
  for (let totalPages = 0; totalPages < 24; totalPages++) {
    for (let page = 1; page <= Math.max(1, totalPages); page++) {
      const listed = listedPages(page, totalPages, spread).map((each) => each ?? "ellipsis");
      expect(listed).toEqual(getRange({ page, totalPages, ...spread }));
    }
  }
});
