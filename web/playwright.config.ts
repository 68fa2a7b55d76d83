import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tools/browser.js";

const HOST = `127.0.0.1:${process.env.PORT ?? 8417}`;

export default defineConfig({
  testDir: "tests",
  snapshotPathTemplate: "../tests/{arg}{ext}",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: [["list"], ["./tests/tally.ts"]],
  use: { baseURL: `http://${HOST}`, viewport: { width: 1360, height: 1300 }, launchOptions },
  webServer: {
    command: `esbuild --servedir=dist --serve=${HOST} --log-level=warning --watch=forever`,
    url: `http://${HOST}`,
  },
});
