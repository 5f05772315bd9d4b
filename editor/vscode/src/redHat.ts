import { type Event, extensions, workspace } from "vscode";

const SOURCE_PATHS = "org.eclipse.jdt.ls.core.sourcePaths";

/** The part of the Java extension's API that is used here. */
interface JavaApi {
  serverReady(): Promise<unknown>;
  getClasspaths(uri: string, options: { scope: string }): Promise<{ classpaths: string[]; modulepaths: string[] }>;
  getProjectSettings(uri: string, keys: string[]): Promise<Record<string, string[] | undefined>>;
  onDidClasspathUpdate?: Event<unknown>;
}

/** Red Hat's Java extension, once it has imported the project. It imports none that is not trusted. */
export async function javaExtension(): Promise<JavaApi | undefined> {
  const extension = workspace.isTrusted ? extensions.getExtension<JavaApi>("redhat.java") : undefined;
  const api = await extension?.activate();
  if (workspace.getConfiguration("java").get("server.launchMode") === "LightWeight") {
    return undefined;
  }
  await api?.serverReady();
  return api;
}

/** Null if it cannot tell, so that the server asks the build. */
export async function pathsOf(uri: string): Promise<{ classPath: string[]; sourcePath: string[] } | null> {
  const api = await javaExtension();
  if (api === undefined) {
    return null;
  }
  const [paths, settings] = await Promise.all([
    api.getClasspaths(uri, { scope: "test" }),
    api.getProjectSettings(uri, [SOURCE_PATHS]),
  ]);
  return { classPath: [...paths.classpaths, ...paths.modulepaths], sourcePath: settings[SOURCE_PATHS] ?? [] };
}
