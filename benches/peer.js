// The benchmark's data, and a peer to compare with: Hsu and Chen's method as it is usually coded, pair by pair.
import { readFileSync } from "node:fs";

/**
 * @param {string} path
 * @returns {string[][]}
 */
function rows(path) {
  const lines = readFileSync(new URL(path, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.slice(1).map((line) => line.split(","));
}

export const TERMS = rows("../assets/data/scales/ignition.csv").map(([symbol, , , a, m, b]) => ({
  symbol,
  centroid: (Number(a) + Number(m) + Number(b)) / 3,
}));

/**
 * Seeded answers, scattered around a level of each item's own.
 * @param {number} experts
 * @param {number} items
 * @returns {number[][]} For each item, each expert's term.
 */
export function randomPanel(experts, items) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: items }, () => {
    const level = 6 * random();
    return Array.from({ length: experts }, () => Math.min(6, Math.max(0, Math.round(level + 4 * random() - 2))));
  });
}

/**
 * On this scale all inner edges have the same slope, so two terms overlap in a triangle.
 * @param {number} p
 * @param {number} q
 */
function similarity(p, q) {
  const [spacing, halfBase] = [0.125, 0.1875];
  const area = (/** @type {number} */ term) => (term === 0 || term === 6 ? 0.15625 : halfBase);
  const overlap = Math.max(0, 2 * halfBase - spacing * Math.abs(p - q)) ** 2 / (4 * halfBase);
  return p === q ? 1 : overlap / (area(p) + area(q) - overlap);
}

/**
 * Each item's centroid, with equal weights and β = 0.4. Similarities are looked up, not computed again.
 * @param {number[][]} panel
 * @returns {number[]}
 */
export function aggregatePairwise(panel) {
  const table = TERMS.map((_, p) => TERMS.map((_, q) => similarity(p, q)));
  return panel.map((answers) => {
    const agreements = answers.map((p) => {
      let sum = -1;
      for (const q of answers) sum += table[p][q];
      return sum;
    });
    const total = agreements.reduce((p, q) => p + q);
    const consensus = agreements.map((agreement) => 0.4 / answers.length + (0.6 * agreement) / total);
    return answers.reduce((sum, term, expert) => sum + consensus[expert] * TERMS[term].centroid, 0);
  });
}

/**
 * Life data as CSV: shape 2.2, scale 1,000 and location 300, with about a third of the units suspended.
 * @param {number} rows
 */
export function censored(rows) {
  const lines = Array.from({ length: rows }, (_, row) => {
    const [u, v] = [0.7548776662, 0.569840291].map((step) => ((row + 0.5) * step) % 1);
    const [life, seen] = [300 + 1000 * (-Math.log(u)) ** (1 / 2.2), 1 + 3500 * v];
    return `${Math.min(life, seen).toFixed(3)},${life < seen ? "F" : "S"}`;
  });
  return `time,status\n${lines.join("\n")}`;
}
