import { walkApp } from "./walks/index.js";

walkApp(["json"]);
