// Measures the command line beside its peers. It needs g++, GNU time, Debian's libfuzzylite-dev and scram, and
// Python with venv. Give a peer's name to run that one alone.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

import { ARALIA, aralia, tangle } from "./trees.js";
import { censored } from "./peer.js";

const [FOLDER, BRUMA, GATE] = ["target/bench", "target/release/bruma", "assets/data/pipeline/mamdani_and.fis"];

/**
 * The fastest of three runs.
 * @param {string[]} command
 */
function run(...command) {
  const runs = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const { stdout, stderr, status } = spawnSync("time", ["-f", "%M", "-o", `${FOLDER}/peak`, ...command], {
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    if (status !== 0) throw new Error(`${command.join(" ")}: ${stderr}`);
    return {
      stdout,
      stderr,
      seconds: (performance.now() - start) / 1e3,
      megabytes: Number(readFileSync(`${FOLDER}/peak`, "utf8")) / 1e3,
    };
  });
  return runs.toSorted((p, q) => p.seconds - q.seconds)[0];
}

/**
 * Points spread evenly over the gate's inputs.
 * @param {number} rows
 */
function inputs(rows) {
  const row = (/** @type {unknown} */ _, /** @type {number} */ k) =>
    [0.7548776662, 0.569840291].map((step) => (12 * (((k + 1) * step) % 1)).toFixed(6)).join(",");
  writeFileSync(`${FOLDER}/inputs.csv`, ["e1,e2", ...Array.from({ length: rows }, row)].join("\n"));
  return `${FOLDER}/inputs.csv`;
}

function inference() {
  const peer = `${FOLDER}/fuzzylite`;
  execFileSync("g++", ["-O2", "-std=c++17", "-w", "benches/fuzzylite.cpp", "-lfuzzylite", "-o", peer]);
  const values = (/** @type {string[]} */ ...command) =>
    run(...command)
      .stdout.trim()
      .split("\n")
      .slice(1)
      .map(Number);
  const [exact, sampled] = [values(BRUMA, "infer", GATE, inputs(40)), values(peer, GATE, inputs(40), "2000000")];
  const gap = Math.max(...exact.map((value, row) => Math.abs(value - sampled[row])));
  if (!(gap < 1e-9)) throw new Error(`The centroids differ by ${gap}.`);
  const file = inputs(500_000);
  const [bruma, other] = [run(BRUMA, "infer", GATE, file), run(peer, GATE, file)];
  console.log(
    `infer, 500,000 rows: ${bruma.seconds.toFixed(2)} s and ${bruma.megabytes.toFixed(0)} MB. fuzzylite: ${other.seconds.toFixed(2)} s.`,
  );
  const [whole, alone] = [other.seconds, Number(other.stderr)].map((seconds) => (seconds / bruma.seconds).toFixed(1));
  console.log(`That is ${whole} times as fast, and ${alone} times the peer's evaluating alone.`);
  console.log(`Centroids lie within ${gap.toExponential(0)} of the peer's at 2,000,000 samples.`);
}

/**
 * Life records with three failure modes and three groups.
 * @param {number} rows
 */
function withModesAndGroups(rows) {
  const [, ...lines] = censored(rows).split("\n");
  const named = lines.map((line, row) => {
    const mode = line.endsWith("F") ? `Mode ${row % 3}` : "";
    return `${line},${mode},Site ${Math.floor(row / 3) % 3}`;
  });
  return ["time,status,mode,group", ...named].join("\n");
}

/**
 * A history of 19 repairs and an end for each unit. No two units end at the same age, which is the slowest case.
 * @param {number} units
 */
function repairHistory(units) {
  const rows = Array.from({ length: units }, (_, unit) => {
    const end = 1000 + unit / 5;
    const shares = Array.from({ length: 19 }, (_, repair) => ((19 * unit + repair + 0.5) * 0.7548776662) % 1);
    const repairs = shares.toSorted((p, q) => p - q).map((share) => `${(end * share ** 0.7).toFixed(3)},repair`);
    return [...repairs, `${end},end`].map((row) => `${unit},${row}`);
  });
  return ["unit,age,event", ...rows.flat()].join("\n");
}

/** @typedef {{ name: string, seconds: number, shape: number, b10: number }} TimedFit */

/**
 * Runs Bruma on both files once. Returns for each job the seconds of its fits, and the results that the peer gives too.
 * @param {string} lives
 * @param {string} repairs
 * @returns {Record<string, { seconds: number, values: number[] }>}
 */
function timedFits(lives, repairs) {
  const json = (/** @type {string[]} */ ...args) =>
    JSON.parse(
      execFileSync(BRUMA, [...args, "--json", "--timing"], { encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" }),
    );
  const job = (/** @type {TimedFit[]} */ fits, /** @type {"shape" | "b10"} */ result = "shape") => ({
    seconds: fits.reduce((sum, fit) => sum + fit.seconds, 0),
    values: fits.map((fit) => fit[result]),
  });
  const byName = (/** @type {TimedFit[]} */ fits) => fits.toSorted((p, q) => p.name.localeCompare(q.name));
  const study = json("life", lives);
  const others = byName(study.distributions).filter(({ name }) => name !== "weibull");
  return {
    two_parameter: job([study.two_parameter]),
    three_parameter: job([study.three_parameter]),
    ...Object.fromEntries(others.map((fit) => [fit.name, job([fit], "b10")])),
    modes: job(byName(study.modes)),
    groups: job([...byName(study.groups), study.two_parameter]),
    power_law: job([json("repairs", repairs)]),
  };
}

function life() {
  const [file, repairs] = [`${FOLDER}/life.csv`, `${FOLDER}/repairs.csv`];
  execFileSync("python3", ["-m", "venv", `${FOLDER}/venv`]);
  execFileSync(`${FOLDER}/venv/bin/pip`, ["install", "--quiet", "surpyval"]);
  writeFileSync(file, withModesAndGroups(100_000));
  writeFileSync(repairs, repairHistory(5_000));
  const peer = JSON.parse(
    execFileSync(`${FOLDER}/venv/bin/python`, ["benches/surpyval_peer.py", file, repairs], { encoding: "utf8" }),
  );
  const runs = Array.from({ length: 3 }, () => timedFits(file, repairs));
  console.log("\n| Fit | Bruma | SurPyval | Ratio |\n| --- | ---: | ---: | ---: |");
  for (const [fit, { values, seconds: theirs }] of Object.entries(peer)) {
    const found = runs[0][fit].values;
    if (found.length !== values.length || !found.every((value, k) => Math.abs(value / values[k] - 1) < 1e-3))
      throw new Error(`${fit}: ${found} against ${values}.`);
    const ours = Math.min(...runs.map((jobs) => jobs[fit].seconds));
    console.log(
      `| ${fit} | ${(1e3 * ours).toFixed(1)} ms | ${(1e3 * theirs).toFixed(0)} ms | ${(theirs / ours).toFixed(1)} |`,
    );
  }
  const whole = run(BRUMA, "life", file, "--json");
  console.log(`\nlife, 100,000 rows with modes and groups, whole command: ${whole.seconds.toFixed(2)} s.`);
  writeFileSync(file, censored(1e6));
  const { seconds, megabytes } = run(BRUMA, "life", file, "--json");
  console.log(`life, a million rows: ${seconds.toFixed(1)} s and ${megabytes.toFixed(0)} MB.`);
}

/**
 * The fastest of several runs of a command, in seconds, and what it prints.
 * @param {string[]} command
 */
function timed(...command) {
  let [seconds, stdout] = [Infinity, ""];
  for (let [round, total] = [0, 0]; round < 3 || (round < 20 && total < 1); round++) {
    const start = performance.now();
    stdout = execFileSync(command[0], command.slice(1), { encoding: "utf8", maxBuffer: 1 << 28 });
    const elapsed = (performance.now() - start) / 1e3;
    [seconds, total] = [Math.min(seconds, elapsed), total + elapsed];
  }
  return { seconds, stdout };
}

function trees() {
  console.log("\n| Tree | Bruma | SCRAM | Ratio |\n| --- | ---: | ---: | ---: |");
  const ratios = ARALIA.map((name) => {
    const bruma = timed(BRUMA, "tree", aralia(name), "--json");
    const peer = timed("scram", "--bdd", "--probability", "true", "--ccf", "true", "-l", "1", aralia(name));
    const [ours, theirs] = [
      JSON.parse(bruma.stdout).gates[0].probability,
      /probability="([^"]+)"/.exec(peer.stdout)?.[1],
    ];
    if (!(Math.abs(ours / Number(theirs) - 1) < 1e-5)) throw new Error(`${name}: ${ours} against ${theirs}.`);
    const times = [bruma, peer].map(({ seconds }) => `${(1e3 * seconds).toFixed(0)} ms`).join(" | ");
    console.log(`| ${name} | ${times} | ${(peer.seconds / bruma.seconds).toFixed(1)} |`);
    return peer.seconds / bruma.seconds;
  });
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(`\nGeometric mean ${mean.toFixed(1)}, and least ${Math.min(...ratios).toFixed(1)}.`);

  writeFileSync(`${FOLDER}/tangle.xml`, tangle(240));
  const start = performance.now();
  const { stderr } = spawnSync("time", ["-f", "%M", BRUMA, "tree", `${FOLDER}/tangle.xml`], { encoding: "utf8" });
  if (!stderr.includes("past the budget")) throw new Error(stderr);
  const [seconds, megabytes] = [(performance.now() - start) / 1e3, Number(stderr.trim().split("\n").at(-1)) / 1e3];
  console.log(`A model past the node budget is refused after ${seconds.toFixed(0)} s and ${megabytes.toFixed(0)} MB.`);
}

mkdirSync(FOLDER, { recursive: true });
for (const peer of [inference, life, trees]) if ([undefined, peer.name].includes(process.argv[2])) peer();
