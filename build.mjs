import { rm } from "node:fs/promises";
import { buildCommand, buildScripts } from "./scripts/build/bundles.mjs";
import { writeEditorData } from "./scripts/build/editor.mjs";
import { writeLlmsText } from "./scripts/build/llms.mjs";
import { writeNotice } from "./scripts/build/notice.mjs";
import { buildStyles } from "./scripts/build/styles.mjs";
import { buildTypes } from "./scripts/build/types.mjs";
import { readReference } from "./scripts/declarations.mjs";

process.chdir(import.meta.dirname);
await rm("dist", { recursive: true, force: true });
const reference = await readReference();
const { declarations } = reference;
const [inputs] = await Promise.all([
  buildScripts(declarations),
  buildStyles(),
  buildTypes(declarations),
  buildCommand(),
]);
writeLlmsText("dist", "../");
writeNotice(inputs);
writeEditorData(reference);
