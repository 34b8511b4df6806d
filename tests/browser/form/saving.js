import { readBody, sendJson } from "../../../scripts/server/http.mjs";
import { test as base } from "../support/fixtures.js";

export const test = base.extend({
  /** `/save` notes each request in `posts`, and gives the `answer` of the moment. */
  async saving({ server, baseURL: _, errors }, use) {
    const saving = { posts: [], answer: (response) => sendJson(response, {}) };
    server.routes.set("/save", async (request, response) => {
      saving.posts.push({ method: request.method, headers: request.headers, body: `${await readBody(request)}` });
      await saving.answer(response);
    });
    await use(saving);
    // The browser logs every refused request.
    errors.splice(0, Infinity, ...errors.filter((each) => !/^(Failed to load resource|Unsafe attempt)/.test(each)));
  },
});
