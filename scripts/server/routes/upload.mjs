import { randomUUID } from "node:crypto";
import { readEntries, sendJson } from "../http.mjs";

export default {
  /** Takes a file, keeps nothing, and answers with an id. It refuses an empty file, to show a server's error. */
  async "/upload"(request, response, url) {
    const file = new Map(await readEntries(request, url)).get("file");
    if (file?.size) sendJson(response, { id: randomUUID() }, 201);
    else sendJson(response, { error: "The file is empty." }, 422);
  },
};
