/**
 * `npm run bench -- [filter…] [--rounds N] [--save]` runs the cases of `scenarios/` whose file name holds a filter.
 * `--save` merges the figures into `results.json`, from which `npm run docs` writes the performance page.
 */
import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { openLab } from "./lab.mjs";

process.chdir(import.meta.dirname);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "9" }, save: { type: "boolean" } },
});
if (!existsSync("node_modules")) execSync("npm ci --ignore-scripts", { stdio: "inherit" });

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const medians = (samples) =>
  Object.fromEntries(
    Object.keys(samples[0]).map((key) => [key, +median(samples.map((sample) => sample[key])).toPrecision(4)]),
  );

const lab = await openLab();
const results = existsSync("results.json") ? JSON.parse(readFileSync("results.json", "utf8")).results : {};
const files = readdirSync("scenarios").filter(
  (file) => !positionals.length || positionals.some((each) => file.includes(each)),
);

for (const file of files) {
  results[file] = {};
  for (const { name, contenders, rounds = Number(values.rounds) } of (await import(`./scenarios/${file}`)).default) {
    const samples = Object.fromEntries(Object.keys(contenders).map((contender) => [contender, []]));
    // Interleaved, so that a slow spell of the machine hits every contender.
    for (let round = 0; round < Math.min(rounds, Number(values.rounds)); round++) {
      for (const [contender, setup] of Object.entries(contenders)) samples[contender].push(await lab.sample(setup));
    }
    results[file][name] = Object.fromEntries(
      Object.entries(samples).map(([contender, each]) => [contender, medians(each)]),
    );
    console.log(`\n${name}`);
    console.table(results[file][name]);
  }
}

const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}, headless Chromium ${lab.version}`;
if (values.save)
  writeFileSync("results.json", `${JSON.stringify({ machine, rounds: Number(values.rounds), results }, null, 2)}\n`);
await lab.close();
