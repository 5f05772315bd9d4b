// A project of two modules, with Eclipse's language server behind the stand-in for Red Hat's extension.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { copyOf, jarOf, open } from "./session.ts";

const DOMAIN = "domain/src/main/java/shop/domain";
const skip = process.env.JDK25_HOME ? false : "Eclipse's language server needs JDK25_HOME";

/** Gives the variables that the stand-in needs. */
function prepare(project: string): object {
  const state = resolve(project, "../jdtls");
  const processor = `<dependency><groupId>dev.clause</groupId><artifactId>clause-processor</artifactId><version>0</version>
    <scope>system</scope><systemPath>${jarOf("processor")}</systemPath></dependency></dependencies>`;
  const pom = readFileSync(`${project}/pom.xml`, "utf8");
  writeFileSync(`${project}/pom.xml`, pom.replace("ANNOTATIONS", jarOf("annotations")).replace("</dependencies>", processor));
  // This also fetches what the language server, which is offline, will need.
  const copyLombok = ["org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy", "-Dartifact=org.projectlombok:lombok:1.18.48", `-DoutputDirectory=${state}`];
  execFileSync("mvn", ["-B", "-q", "-Dmaven.compiler.proc=full", "test-compile", ...copyLombok], { cwd: project });
  cpSync(`${process.env.JDTLS}/config_linux/config.ini`, `${state}/config/config.ini`);
  // With a fresh list of Gradle's versions in its cache, the server does not try to download one.
  mkdirSync(`${state}/cache/tooling/gradle`, { recursive: true });
  writeFileSync(`${state}/cache/tooling/gradle/versions.json`, "[]");
  return { JDTLS_STATE: state, LOMBOK: `${state}/lombok-1.18.48.jar`, XDG_CACHE_HOME: `${state}/cache` };
}

test("a rename in Java reaches into patterns", { timeout: 400_000, skip }, async (context) => {
  const project = copyOf("shop");
  const replies = "desk/src/main/java/shop/desk/Replies.java";
  const { page, photograph, line, press } = await open(context, project, replies, prepare(project));
  const word = (within: string, text: RegExp) => line(within).first().locator("span span", { hasText: text }).first();
  const rename = async (name: string) => {
    await press("F2");
    await page.locator(".rename-box input:focus").fill(name);
    await press("Enter");
  };
  const until = async (file: string, text: string) => {
    const path = `${project}/${file}`;
    for (let tries = 0; tries < 300 && !(existsSync(path) && readFileSync(path, "utf8").includes(text)); tries++) {
      await page.waitForTimeout(100);
    }
    assert.ok(readFileSync(path, "utf8").includes(text), `${file} has ${text}`);
  };

  await page.locator(".statusbar-item", { hasText: "Clause: ready" }).waitFor();
  await press("Control+b");

  // The component is in the other module.
  await word("netGrams: 0", /^netGrams/).click({ position: { x: 10, y: 8 } });
  await press("F12");
  await line("public record Parcel").waitFor();
  await rename("bareWeight");
  await line("int bareWeight").waitFor({ timeout: 30_000 });
  await until(`${DOMAIN}/Postage.java`, "%{bare_weight: g}");
  await until(replies, "%{bareWeight: 0,");
  await until(replies, "p.bare_weight > 900");

  await word("public record Parcel", /^Parcel/).click({ position: { x: 10, y: 8 } });
  await rename("Packet");
  await until(`${DOMAIN}/Packet.java`, "public record Packet");
  await until(`${DOMAIN}/Postage.java`, "Packet.LETTER_GRAMS");

  await page.locator(".tab", { hasText: "Replies.java" }).click();
  await press("Escape", "Escape");
  await line("%{bareWeight: 0,").waitFor();
  await page.locator(".statusbar-item", { hasText: "Clause: ready" }).click();
  await page.locator(".statusbar-item", { hasText: "Clause: ready" }).waitFor();
  await photograph("renamed");
});
