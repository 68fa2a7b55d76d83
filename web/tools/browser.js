import { execSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { context } from "esbuild";

/** The installed Chromium, kept off the network. Set CHROMIUM where it is not on the path. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? String(execSync("command -v chromium")).trim(),
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
};

/** Calls `use` with a browser and the address of the built page. */
export async function withPage(use) {
  const server = await context({});
  const { port } = await server.serve({ servedir: "dist", host: "127.0.0.1" });
  const browser = await chromium.launch(launchOptions);
  try {
    await use(browser, `http://127.0.0.1:${port}/`);
  } finally {
    await browser.close();
    await server.dispose();
  }
}
