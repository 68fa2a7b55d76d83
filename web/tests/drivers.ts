/** Drives the installed Firefox and WebKitGTK, which Playwright's own protocols do not reach. */

import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import { launch } from "puppeteer-core";
import { Host } from "./host.js";

export interface Tab {
  visit(address: string): Promise<unknown>;
  evaluate<Arg, Result>(script: (arg: Arg) => Result, arg?: Arg): Promise<Result>;
  drag(from: Point, to: Point): Promise<unknown>;
}

interface Point {
  x: number;
  y: number;
}

/** Calls `use` with a new browser, whose requests for any other host end at `proxy`. */
type Driver = (proxy: Host, use: (tab: Tab) => Promise<void>) => Promise<void>;

/** Through WebDriver BiDi. */
export const withFirefox: Driver = async (proxy, use) => {
  const browser = await launch({
    browser: "firefox",
    timeout: 120_000,
    defaultViewport: { width: 1360, height: 1300 },
    executablePath: String(execSync("command -v firefox-esr")).trim(),
    extraPrefsFirefox: {
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": proxy.port,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": proxy.port,
      "network.proxy.allow_bypass": false,
      "network.proxy.failover_direct": false,
      "network.dns.disabled": true,
      "network.trr.mode": 5,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "dom.push.connection.enabled": false,
    },
  });
  try {
    const page = await browser.newPage();
    await use({
      visit: (address) => page.goto(address),
      evaluate: (script, arg) => page.evaluate(script, arg),
      drag: async (from, to) => {
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        await page.mouse.move(to.x, to.y, { steps: 5 });
        await page.mouse.up();
      },
    });
  } finally {
    await browser.close();
  }
};

/** Through classic WebDriver, on a display of its own. */
export const withWebKit: Driver = async (proxy, use) => {
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), "mediant-webkit-"));
  const display = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1400x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  await once(display, "spawn");
  const [number] = await once(display.stdout, "data");
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
    stdio: "ignore",
    detached: true,
    env: {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${Number(number)}`,
      NO_AT_BRIDGE: "1",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  const send = async (path: string, body?: object) => {
    const options = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    await once(driver, "spawn");
    await expect(() => send("status")).toPass();
    const via = `127.0.0.1:${proxy.port}`;
    const alwaysMatch = {
      proxy: { proxyType: "manual", httpProxy: via, sslProxy: via, noProxy: ["127.0.0.1"] },
    };
    const { sessionId } = await send("session", { capabilities: { alwaysMatch } });
    const command = (name: string, body: object) => send(`session/${sessionId}/${name}`, body);
    await use({
      visit: (url) => command("url", { url }),
      evaluate: (script, arg) =>
        command("execute/sync", { script: `return (${script})(...arguments)`, args: [arg] }),
      drag: (from, to) => {
        const actions = [
          { type: "pointerMove", ...from },
          { type: "pointerDown", button: 0 },
          { type: "pointerMove", x: (from.x + to.x) >> 1, y: (from.y + to.y) >> 1 },
          { type: "pointerMove", ...to },
          { type: "pointerUp", button: 0 },
        ];
        return command("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
      },
    });
  } finally {
    // The browser's processes are in the driver's group, and a busy one would outlive a polite end.
    if (driver.pid) process.kill(-driver.pid, "SIGKILL");
    display.kill();
    await once(display, "exit");
    rmSync(home, { recursive: true, maxRetries: 5 });
  }
};

async function freePort(): Promise<number> {
  const holder = new Host();
  await holder.start();
  await holder.stop();
  return holder.port;
}

/**
 * Counts the workers, in the browsers that this process started, that used any processor time in a
 * second. A machine under load gives a busy one less, but always some.
 */
export async function busyWorkers(): Promise<number> {
  const before = workerTicks();
  await sleep(1000);
  return [...workerTicks()].filter(([thread, ticks]) => ticks > (before.get(thread) ?? 0)).length;
}

function workerTicks(): Map<number, number> {
  const workers = threadsUnder(process.pid).filter(({ name }) => name.endsWith("Worker"));
  return new Map(workers.map(({ id, ticks }) => [id, ticks]));
}

/** What `/proc` says of a process or a thread. */
interface Task {
  id: number;
  name: string;
  parent: number;
  ticks: number;
}

function threadsUnder(root: number): Task[] {
  const processes = tasksIn("/proc");
  const family = new Set([root]);
  for (const member of family) {
    for (const { id, parent } of processes) if (parent === member) family.add(id);
  }
  return [...family].flatMap((id) => tasksIn(`/proc/${id}/task`));
}

function tasksIn(folder: string): Task[] {
  return unlessEnded(() => readdirSync(folder))
    .filter((entry) => /^\d+$/.test(entry))
    .flatMap((entry) => unlessEnded(() => [readFileSync(`${folder}/${entry}/stat`, "utf8")]))
    .map((stat) => {
      const [, id, name, rest] = /^(\d+) \((.*)\) (.*)/s.exec(stat);
      const fields = rest.split(" ").map(Number);
      return { id: Number(id), name, parent: fields[1], ticks: fields[11] + fields[12] };
    });
}

/** A process or thread may end between being listed and being read. */
function unlessEnded(read: () => string[]): string[] {
  try {
    return read();
  } catch (error) {
    if (error.code === "ENOENT" || error.code === "ESRCH") return [];
    throw error;
  }
}
