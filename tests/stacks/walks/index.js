import { test } from "../support/fixtures.js";
import { walkDebugging } from "./debugging.js";
import { walkErrors } from "./errors.js";
import { walkList } from "./list.js";
import { walkRemoteFields } from "./remote.js";
import { walkSaving } from "./saving.js";
import { walkHtmlAnswers, walkSending } from "./sending.js";

/** The tests that all apps share. `ways` are the values of `data-submit` to try, with "" for a native post. */
export function walkApp(ways) {
  walkList();
  walkRemoteFields();
  walkDebugging();
  for (const submit of ways) {
    test.describe(submit || "native", () => {
      test.use({ submit });
      walkSaving();
      walkErrors();
      if (submit) walkSending();
      if (submit === "fetch") walkHtmlAnswers();
    });
  }
}
