import { sendJson } from "../http.mjs";

const PAGE_SIZE = 25;

const regionNames = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

/** The regions that the runtime can name, without the codes that have been replaced. */
const regions = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  .filter((id) => regionNames.of(id) && new Intl.Locale(`und-${id}`).region === id)
  .map((id) => ({ id, name: regionNames.of(id) }))
  .sort((a, b) => a.name.localeCompare(b.name));

const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export default {
  /** Answers the `data-src` of a combobox or select, one page at a time. */
  "/search/regions"(_, response, { searchParams }) {
    const query = plain(searchParams.get("q") ?? "");
    const end = Math.max(1, Number(searchParams.get("page")) || 1) * PAGE_SIZE;
    const found = regions.filter(({ name }) => plain(name).includes(query));
    sendJson(response, { children: found.slice(end - PAGE_SIZE, end), hasMore: end < found.length });
  },
  /** Answers the `data-src` of a tree view: the letters, and then the regions under one of them. */
  "/search/alphabet"(_, response, { searchParams }) {
    const under = (letter) => regions.filter(({ name }) => plain(name)[0] === letter.toLowerCase());
    const parent = searchParams.get("parent");
    const letters = LETTERS.slice(0, 6).map((id) => ({ id, name: id, childrenCount: under(id).length }));
    sendJson(response, parent ? under(parent) : letters);
  },
};
