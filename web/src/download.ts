/** Gets the engine's WebAssembly, once for all workers. */

import { html } from "./dom.js";
import { clearFault, LoadFault, showFault } from "./fault.js";

declare global {
  /** What engine.wasm.js defines. */
  var engineInBase64: string;
}

/** The start of every module, which is also a whole module that holds nothing. */
const HEADER = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);

/** A download has stalled when nothing has come for this long. */
const STALL_MS = 8000;

let compiled: Promise<WebAssembly.Module> | undefined;
let cache: RequestCache = "default";

/** After a `LoadFault`, the next call starts afresh. */
export function compiledEngine(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((fault) => {
    compiled = undefined;
    cache = "reload";
    throw fault;
  });
  return compiled;
}

/** `compileStreaming` would depend on the host's knowing the file's type. */
async function compile(): Promise<WebAssembly.Module> {
  if (typeof WebAssembly === "undefined") throw new LoadFault("disabled");
  // WebKit applies a policy only when a module is instantiated.
  await WebAssembly.instantiate(HEADER).catch(() => Promise.reject(new LoadFault("policy")));
  const bytes = await (location.protocol === "file:" ? fromScript() : fromHost()).catch(() => {});
  // What a host sends for a missing file fails this test, whatever its status.
  if (!bytes || HEADER.some((byte, at) => byte !== bytes[at])) throw new LoadFault("download");
  return WebAssembly.compile(bytes).catch(() => Promise.reject(new LoadFault("compilation")));
}

/** A download that stalls is left running, in case it recovers before a new one is asked for. */
function fromHost(): Promise<Uint8Array<ArrayBuffer>> {
  let timer: number | undefined;
  let isOver = false;
  const download = new Promise<Uint8Array<ArrayBuffer>>((resolve, reject) => {
    const retry = (): void => {
      cache = "reload";
      clearFault();
      fromHost().then(resolve, reject);
    };
    const onProgress = (): void => {
      clearTimeout(timer);
      if (!isOver) timer = setTimeout(() => showFault(new LoadFault("stall"), retry), STALL_MS);
    };
    fetched(onProgress).then(resolve, reject);
  });
  return download.finally(() => {
    isOver = true;
    clearTimeout(timer);
  });
}

async function fetched(onProgress: () => void): Promise<Uint8Array<ArrayBuffer>> {
  onProgress();
  // Only with these options does every browser use what index.html preloads.
  const response = await fetch("engine.wasm", { mode: "no-cors", credentials: "include", cache });
  const whole = response.clone().arrayBuffer();
  const reader = response.body?.getReader();
  const watch = async (): Promise<void> => {
    while (reader && !(await reader.read()).done) onProgress();
  };
  const [bytes] = await Promise.all([whole, watch()]);
  return new Uint8Array(bytes);
}

async function fromScript(): Promise<Uint8Array<ArrayBuffer>> {
  await new Promise((onload, onerror) => {
    const script = html("script", { src: "engine.wasm.js" });
    document.head.append(Object.assign(script, { onload, onerror }));
  });
  return Uint8Array.from(atob(engineInBase64), (character) => character.charCodeAt(0));
}
