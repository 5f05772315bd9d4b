import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { newestJava } from "../src/jdk.ts";

test("takes the newest Java that has a compiler", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "jdks"));
  context.after(() => rmSync(folder, { recursive: true }));
  const install = (version: string, tool: string) => {
    const home = join(folder, version);
    mkdirSync(join(home, "bin"), { recursive: true });
    writeFileSync(join(home, "bin", tool), "");
    writeFileSync(join(home, "release"), `JAVA_VERSION="${version}"`);
    return home;
  };
  const unfit = [install("1.8.0", "javac"), install("25", "java"), join(folder, "absent")];
  const newest = install("21.0.2", "javac");
  assert.equal(newestJava(unfit), undefined);
  assert.equal(newestJava([...unfit, install("17", "javac"), newest]), join(newest, "bin", "java"));
});
