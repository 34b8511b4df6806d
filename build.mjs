import { rm } from "node:fs/promises";
import { buildScripts } from "./scripts/build/bundles.mjs";
import { writeNotice } from "./scripts/build/notice.mjs";
import { buildStyles } from "./scripts/build/styles.mjs";
import { buildTypes } from "./scripts/build/types.mjs";

process.chdir(import.meta.dirname);
await rm("dist", { recursive: true, force: true });
const [inputs] = await Promise.all([buildScripts(), buildStyles(), buildTypes()]);
await writeNotice(inputs);
