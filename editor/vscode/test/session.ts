// The packaged extension in real VS Code. CODE_SERVER is the folder that install-code-server.sh filled.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { TestContext } from "node:test";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const entry = resolve(process.env.CODE_SERVER, "code-server/out/node/entry.js");
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.wordBasedSuggestions": "off",
  "breadcrumbs.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
};

export const jarOf = (module: string) => resolve(`../../${module}/target/clause-${module}-${version}.jar`);

/** Copies a project of the `editor` folder into a scratch folder of its own. */
export function copyOf(name: string): string {
  const project = resolve(`target/${name}/${name}`);
  rmSync(resolve(project, ".."), { recursive: true, force: true });
  cpSync(`../${name}`, project, { recursive: true });
  return project;
}

/** Gives the address that it listens on. */
function start(context: TestContext, scratch: string, variables: object): Promise<string> {
  const folders = ["--user-data-dir", `${scratch}/user`, "--extensions-dir", `${scratch}/extensions`, "--config", `${scratch}/config.yaml`];
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}", ...variables };
  const standIn = `${scratch}/extensions/redhat.java-0.0.1`;
  cpSync("test/java-stand-in/package.json", `${standIn}/package.json`);
  buildSync({ entryPoints: ["test/java-stand-in/extension.ts"], outdir: standIn, bundle: true, platform: "node", external: ["vscode"] });
  mkdirSync(`${scratch}/user/User`, { recursive: true });
  writeFileSync(`${scratch}/user/User/settings.json`, JSON.stringify(SETTINGS));
  execFileSync(process.execPath, [entry, ...folders, "--install-extension", "clause.vsix"], { env });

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

export async function open(context: TestContext, project: string, file: string, variables: object) {
  const address = await start(context, resolve(project, ".."), variables);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const page = await browser.newPage({ viewport: { width: 900, height: 480 } });
  const photograph = (name: string) => page.screenshot({ path: `target/${name}.png` });
  context.after(() => photograph(`${basename(project)}-end`).finally(() => browser.close()));
  page.setDefaultTimeout(90_000);
  const payload = JSON.stringify([["openFile", `vscode-remote://${address}${project}/${file}`]]);
  await page.goto(`http://${address}/?folder=${project}&payload=${encodeURIComponent(payload)}`);
  return {
    page,
    photograph,
    line: (text: string) => page.locator(".view-line", { hasText: text }),
    press: async (...keys: string[]) => {
      for (const key of keys) {
        await page.keyboard.press(key, { delay: 40 });
      }
    },
  };
}
