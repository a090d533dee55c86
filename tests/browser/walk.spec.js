// A seeded walk through every example, with random clicks, keys, undo and route changes. Any panic fails it.
// WALK_SEED and WALK_STEPS choose another or a longer walk.
import { EXAMPLES, expect, test } from "./bruma.js";

const SEED = Number(process.env.WALK_SEED ?? 1);
const STEPS = Number(process.env.WALK_STEPS ?? 150);

const KEYS = ["Enter", "Escape", "Tab", "Delete", "ArrowDown", "ArrowRight", "Alt+ArrowUp", "Control+Delete", "F2"];
const DIAGRAM_KEYS = ["b", "c", "e", "g", "n", "o", "r", "t", " "];
const TEXTS = ["0.1", "2", "M", "x", "1e-3", "Valve = 0.1", "-", "5 6 7"];

// A kind is chosen first, so that a grid's many cells do not crowd out the few buttons beside it.
const KINDS = [
  ".sidebar a",
  "main nav a",
  "main nav a",
  "button:enabled, summary",
  "main button:enabled",
  "main button:enabled",
  "[role=gridcell]",
  ".mark, .choosable tr",
  "label:has([type=radio], [type=checkbox])",
  "select",
  "input[type=text], textarea",
];

/** Park and Miller's generator. Returns a function that gives a number in [0, 1). */
function seeded(seed) {
  let state = (seed * 7919) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Scrolls to one visible element of a kind, and says where it is. An open dialog hides the rest of the page. */
function find([kind, share]) {
  const scope = document.querySelector("dialog[open]") ?? document.querySelector("#app");
  const visible = [...scope.querySelectorAll(kind)].filter((element) => element.checkVisibility());
  const element = visible[Math.floor(share * visible.length)];
  if (!element) return null;
  element.scrollIntoView({ block: "center", inline: "center" });
  const { x, y, width, height } = element.getBoundingClientRect();
  const name = (element.ariaLabel ?? element.textContent).slice(0, 40);
  if (element instanceof HTMLSelectElement) element.focus();
  return { x: x + width / 2, y: y + height / 2, name, isMenu: element instanceof HTMLSelectElement };
}

/** Does one random thing, and returns what it was. */
async function step(page, random, visited) {
  const choose = (list) => list[Math.floor(random() * list.length)];
  const chance = random();
  if (chance < 0.64) {
    const target = await page.evaluate(find, [choose(KINDS), random()]);
    if (!target) return "nothing";
    if (target.isMenu) await page.keyboard.press(choose(["ArrowDown", "ArrowUp", "End"]));
    else await page.mouse.click(target.x, target.y);
    return `click ${target.name}`;
  }
  if (chance < 0.74) {
    const text = choose(TEXTS);
    await page.keyboard.type(text);
    return `type ${text}`;
  }
  if (chance < 0.95) {
    const key = choose(choose([KEYS, KEYS, DIAGRAM_KEYS, ["Control+z", "Control+z", "Control+y"]]));
    await page.keyboard.press(key);
    return `press ${key}`;
  }
  // Leaving for Home takes the project away from under whatever is on the screen.
  const routes = chance < 0.97 ? ["#/", choose(visited)] : [choose(visited)];
  for (const route of routes) {
    await page.evaluate((route) => (location.hash = route), route);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  return `go to ${routes.join(", ")}`;
}

test("every example is walked", async ({ page }) => {
  await page.goto("./");
  const links = page.locator(".example a");
  await expect(links).toHaveCount(EXAMPLES.length);
  expect(await links.evaluateAll((links) => links.map((link) => link.hash.split("/").at(-1)))).toEqual(EXAMPLES);
});

for (const [index, id] of EXAMPLES.entries()) {
  test(`a random walk from example ${id} never stops the app`, async ({ page, faults }) => {
    test.setTimeout(STEPS * 2000);
    await page.addInitScript(() => (window.print = () => {}));
    page.on("filechooser", () => {});
    page.on("dialog", (dialog) => dialog.accept());
    await page.goto(`./#/example/${id}`);
    await expect(page.locator(".sidebar")).toBeVisible();

    const random = seeded(SEED * 100 + index);
    const visited = [];
    const trail = [];
    for (let count = 0; count < STEPS; count++) {
      const route = new URL(page.url()).hash;
      if (route.length > 2 && !visited.includes(route)) visited.push(route);
      trail.push(`${route}: ${await step(page, random, visited)}`);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect(faults, trail.slice(-25).join("\n")).toEqual([]);
    }
    await expect(page.locator("#rescue")).toBeHidden();
    expect(visited.length).toBeGreaterThan(3);
  });
}
