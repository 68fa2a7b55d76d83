/** Retakes the README's picture of the built page. */

import { withPage } from "./browser.js";

await withPage(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 } });
  await page.goto(`${address}#value=pi&bound=1000&chosen=355/113`);
  await page.waitForSelector('main[aria-busy="false"]');
  await page.screenshot({ path: "../docs/explorer.png", fullPage: true, animations: "disabled" });
});
