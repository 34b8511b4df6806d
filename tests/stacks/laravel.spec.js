import { test } from "./support/fixtures.js";
import { walkApp } from "./walks/index.js";

test.use({ stack: "laravel" });

walkApp(["", "fetch", "json"]);
