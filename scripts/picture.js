// Takes one picture for the docs. The page's context needs `bypassCSP`, since this adds a style.
import { fileURLToPath } from "node:url";

/**
 * The font is fixed, so that the pictures look alike whichever machine takes them.
 * @param {import("@playwright/test").Page} page
 * @param {string} name
 */
export async function takePicture(page, name) {
  await page.addStyleTag({ content: 'body { font-family: Arial, "Liberation Sans", sans-serif !important }' });
  await page.mouse.move(0, 0);
  // Figures follow a change of size a frame later, and some results come from a worker.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: fileURLToPath(new URL(`../docs/pictures/${name}.png`, import.meta.url)) });
}
