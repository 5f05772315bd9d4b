// Drives the packaged extension in real VS Code. CODE_SERVER is the folder that install-code-server.sh filled.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test, type TestContext } from "node:test";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const entry = resolve(process.env.CODE_SERVER, "code-server/out/node/entry.js");
const scratch = resolve("target/vscode");
const project = `${scratch}/shapes`;
const folders = ["--user-data-dir", `${scratch}/user`, "--extensions-dir", `${scratch}/extensions`, "--config", `${scratch}/config.yaml`];
const env = {
  ...process.env,
  EXTENSIONS_GALLERY: "{}",
  CLAUSE_ANNOTATIONS: resolve(`../../annotations/target/clause-annotations-${version}.jar`),
};

function install(): void {
  rmSync(scratch, { recursive: true, force: true });
  cpSync("../sample", project, { recursive: true });
  const standIn = `${scratch}/extensions/redhat.java-0.0.1`;
  cpSync("test/java-stand-in", standIn, { recursive: true });
  buildSync({ entryPoints: [`${standIn}/extension.ts`], outdir: standIn, format: "cjs" });
  mkdirSync(`${scratch}/user/User`, { recursive: true });
  const settings = {
    "workbench.startupEditor": "none",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "chat.disableAIFeatures": true,
    "editor.minimap.enabled": false,
    "editor.wordBasedSuggestions": "off",
    "breadcrumbs.enabled": false,
    "files.autoSave": "off",
    "git.enabled": false,
  };
  writeFileSync(`${scratch}/user/User/settings.json`, JSON.stringify(settings));
  execFileSync(process.execPath, [entry, ...folders, "--install-extension", "clause.vsix"], { env });
}

/** Gives the address that it listens on. */
function start(context: TestContext): Promise<string> {
  const flags = ["--disable-telemetry", "--disable-update-check", "--disable-proxy", "--disable-workspace-trust"];
  const server = spawn(process.execPath, [entry, ...folders, "--auth", "none", "--bind-addr", "127.0.0.1:0", ...flags], {
    env,
    detached: true,
  });
  context.after(() => process.kill(-server.pid, "SIGKILL"));
  server.stderr.resume();
  return new Promise((listening) =>
    server.stdout.on("data", (text) => /127\.0\.0\.1:[1-9]\d*/.exec(text)?.forEach(listening)),
  );
}

test("the extension in VS Code", { timeout: 240_000 }, async (context) => {
  install();
  const address = await start(context);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  context.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 900, height: 480 } });
  page.setDefaultTimeout(60_000);
  const payload = JSON.stringify([["openFile", `vscode-remote://${address}${project}/Areas.java`]]);
  await page.goto(`http://${address}/?folder=${project}&payload=${encodeURIComponent(payload)}`);
  const line = (text: string) => page.locator(".view-line", { hasText: text });
  const underline = page.locator(".squiggly-error");
  const photograph = (name: string) => page.screenshot({ path: `target/${name}.png` });
  const press = async (...keys: string[]) => {
    for (const key of keys) {
      await page.keyboard.press(key, { delay: 40 });
    }
  };

  // The key is a token of its own only once the grammar has coloured it.
  const key = line("%Circle").locator("span span", { hasText: /^radius:\s?$/ });
  await key.waitFor();
  await press("Control+b");
  await key.dblclick({ position: { x: 10, y: 8 } });
  await page.keyboard.type("radus", { delay: 40 });
  await press("Escape");
  await underline.waitFor();
  const box = await underline.boundingBox();
  const typo = await line("%Circle").locator("span span", { hasText: "radus" }).boundingBox();
  assert.ok(Math.abs(box.x - typo.x) < 2 && box.width < typo.width, "only the key is underlined");
  await page.mouse.move(box.x + 10, box.y + 8);
  await page.locator(".monaco-hover", { hasText: "Quick Fix" }).waitFor();
  await photograph("underline");

  await press("Escape", "Control+s");
  await page.waitForFunction((width) => {
    const all = document.querySelectorAll(".squiggly-error");
    return all.length === 1 && all[0].getBoundingClientRect().width > 2 * width;
  }, box.width);
  await page.locator("#status\\.problems", { hasText: /^\s*1\s+0\s*$/ }).waitFor();
  await photograph("saved");

  await press("Control+.");
  await page.locator(".action-widget .monaco-list-row", { hasText: "Write `radius`" }).waitFor();
  await photograph("fix");
  await press("Enter");
  await line("%Circle{radius:").waitFor();
  await press("Control+s");
  await underline.waitFor({ state: "detached" });

  await key.dblclick({ position: { x: 10, y: 8 } });
  await press("Delete", "Control+Space");
  await page.locator(".suggest-widget .monaco-list-row", { hasText: "radius" }).waitFor();
  await photograph("completion");
});
