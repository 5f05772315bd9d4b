import { basename, resolve } from "node:path";
import { type Event, commands, extensions, workspace } from "vscode";

const SOURCE_PATHS = "org.eclipse.jdt.ls.core.sourcePaths";
const OUTPUT_PATH = "org.eclipse.jdt.ls.core.outputPath";
const RELEASE = "org.eclipse.jdt.core.compiler.compliance";
const LIMITS_LIBRARY = "org.eclipse.jdt.core.compiler.release";

interface ProjectSettings {
  [SOURCE_PATHS]?: string[];
  [OUTPUT_PATH]?: string;
  [RELEASE]?: string;
  [LIMITS_LIBRARY]?: string;
}

/** The part of the Java extension's API that is used here. */
interface JavaApi {
  serverMode?: string;
  serverReady(): Promise<unknown>;
  getClasspaths(uri: string, options: { scope: string }): Promise<{ classpaths: string[]; modulepaths: string[] }>;
  getProjectSettings(uri: string, keys: string[]): Promise<ProjectSettings>;
  onDidServerModeChange?: Event<string>;
  onDidClasspathUpdate?: Event<unknown>;
}

interface Paths {
  classPath: string[];
  sourcePath: string[];
  release?: string;
}

/** Red Hat's Java extension. It imports no project that is not trusted. */
export async function javaExtension(): Promise<JavaApi | undefined> {
  return workspace.isTrusted ? extensions.getExtension<JavaApi>("redhat.java")?.activate() : undefined;
}

/** Where the user declines the import, the extension stays lightweight and is never ready. */
function hasImported(api: JavaApi): Promise<boolean> {
  return new Promise((answer) => {
    const listener = api.onDidServerModeChange?.((mode) => mode === "LightWeight" && finish(false));
    const finish = (imported: boolean) => {
      listener?.dispose();
      answer(imported);
    };
    api.serverReady().then(
      () => finish(true),
      () => finish(false),
    );
    if (api.serverMode === "LightWeight") {
      finish(false);
    }
  });
}

async function classPathOf(api: JavaApi, uri: string): Promise<string[]> {
  const paths = await api.getClasspaths(uri, { scope: "test" });
  return [...paths.classpaths, ...paths.modulepaths];
}

/** The sources of a module that is on the class path, and the Lombok that they may need. */
async function ofOtherModule(api: JavaApi, uri: string, classPath: string[]): Promise<Paths | undefined> {
  const settings = await api.getProjectSettings(uri, [SOURCE_PATHS, OUTPUT_PATH]);
  const output = settings[OUTPUT_PATH];
  // Gradle's modules have a folder of classes for each source set, beside their default one.
  const isUsed = output !== undefined && classPath.some((entry) => resolve(entry, "..") === resolve(output, ".."));
  if (!isUsed) {
    return undefined;
  }
  const lombok = (await classPathOf(api, uri)).filter((entry) => /^lombok(-[\d.]+)?\.jar$/.test(basename(entry)));
  return { classPath: lombok, sourcePath: settings[SOURCE_PATHS] ?? [] };
}

/** Null if it cannot tell, so that the server asks the build. The server also does that if this takes too long. */
export async function pathsOf(uri: string): Promise<Paths | null> {
  const api = await javaExtension();
  if (api === undefined || !(await hasImported(api))) {
    return null;
  }
  const [classPath, settings, modules] = await Promise.all([
    classPathOf(api, uri),
    api.getProjectSettings(uri, [SOURCE_PATHS, RELEASE, LIMITS_LIBRARY]),
    commands.executeCommand<string[]>("java.execute.workspaceCommand", "java.project.getAll"),
  ]);
  const others = await Promise.all(modules.map((each) => ofOtherModule(api, each, classPath).catch(() => undefined)));
  const all = [{ classPath, sourcePath: settings[SOURCE_PATHS] ?? [] }, ...others];
  return {
    classPath: [...new Set(all.flatMap((each) => each?.classPath ?? []))],
    sourcePath: [...new Set(all.flatMap((each) => each?.sourcePath ?? []))],
    ...(settings[LIMITS_LIBRARY] === "enabled" && settings[RELEASE] !== undefined ? { release: settings[RELEASE] } : {}),
  };
}
