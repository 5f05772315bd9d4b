// One file, with a stand-in for Red Hat's extension that has no Java server.
import assert from "node:assert/strict";
import { test } from "node:test";
import { copyOf, jarOf, open } from "./session.ts";

test("the extension in VS Code", { timeout: 240_000 }, async (context) => {
  const variables = { CLAUSE_ANNOTATIONS: jarOf("annotations") };
  const { page, photograph, line, press } = await open(context, copyOf("sample"), "Areas.java", variables);
  const underline = page.locator(".squiggly-error");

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
