import { walkApp } from "./walks/index.js";

walkApp(["", "fetch", "json"]);
