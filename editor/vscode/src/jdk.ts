import { existsSync, readFileSync, readdirSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";

const OLDEST = 17;
const SUFFIX = process.platform === "win32" ? ".exe" : "";

/** The JDK's major version, or 0 if the folder is none. Nothing is run to find out. */
function versionOf(home: string): number {
  if (!existsSync(join(home, "bin", "javac" + SUFFIX)) || !existsSync(join(home, "release"))) {
    return 0;
  }
  return Number(/^JAVA_VERSION="(\d+)/m.exec(readFileSync(join(home, "release"), "utf8"))?.[1] ?? 0);
}

/** The `java` of the newest JDK among these, since javac cannot read the classes of a newer one. */
export function newestJava(homes: string[]): string | undefined {
  const [newest] = homes
    .filter((home) => versionOf(home) >= OLDEST)
    .sort((a, b) => versionOf(b) - versionOf(a));
  return newest === undefined ? undefined : join(newest, "bin", "java" + SUFFIX);
}

/** Where the environment and the usual installers put a JDK. */
export function usualHomes(): string[] {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "javac" + SUFFIX))
    .filter(existsSync)
    .map((javac) => dirname(dirname(realpathSync(javac))));
  const installed = [
    "/usr/lib/jvm",
    "/Library/Java/JavaVirtualMachines",
    join(homedir(), ".sdkman/candidates/java"),
    join(homedir(), ".jdks"),
  ]
    .filter(existsSync)
    .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)))
    .flatMap((home) => [home, join(home, "Contents/Home")]);
  return [process.env.JAVA_HOME ?? "", process.env.JDK_HOME ?? "", ...onPath, ...installed].filter(isAbsolute);
}
