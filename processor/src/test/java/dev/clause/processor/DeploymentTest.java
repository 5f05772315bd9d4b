package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Job;
import dev.clause.processor.harness.Toolchain;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import proguard.Configuration;
import proguard.ConfigurationParser;
import proguard.ProGuard;

/** Dispatchers in the surroundings that they are shipped to. */
class DeploymentTest {
  /** A record of the host, which outlives the plug-in. */
  public record Event(int id) {}

  private static final String PLUG =
      """
      import dev.clause.*;
      public class Plug {
        public record Own(int id) {}
        @Head static int f(Object o) { return PlugDispatcher.f(o); }
        @Clause("%{id: id}") static int some(int id) { return id; }
        @Clause("_") static int none() { return 0; }
        public static int run() { return f(new Own(7)); }
      }
      """;

  private static URLClassLoader isolated(Path classes) throws IOException {
    return new URLClassLoader(
        new URL[] {classes.toUri().toURL(), Job.annotations().toURI().toURL()},
        ClassLoader.getPlatformClassLoader());
  }

  private static Reference<ClassLoader> useOnce(Path classes) throws IOException {
    try (URLClassLoader loader = isolated(classes)) {
      assertThat(Build.call(loader, "Plug", "f", new Event(3))).isEqualTo(3);
      return new WeakReference<>(loader);
    }
  }

  @Test
  void aPlugInThatMatchedItsHostsRecordCanBeUnloaded(@TempDir Path classes) throws Exception {
    Toolchain.JAVAC.compile(PLUG).clean().writeTo(classes);
    Reference<ClassLoader> loader = useOnce(classes);
    for (int i = 0; i < 50 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(10);
    }
    assertThat(loader.get()).isNull();
  }

  @Test
  void proguardNeedsTheShippedRulesAndSaysSo(@TempDir Path folder) throws Exception {
    Toolchain.JAVAC.compile(PLUG).clean().writeTo(folder.resolve("classes"));
    try (URLClassLoader kept =
            isolated(
                shrunk(
                    folder,
                    "kept",
                    "-include",
                    Path.of("../annotations/src/main/resources/META-INF/proguard/clause.pro")
                        .toAbsolutePath()
                        .toString()));
        URLClassLoader stripped = isolated(shrunk(folder, "stripped"))) {
      assertThat(Build.call(kept, "Plug", "run")).isEqualTo(7);
      assertThat(
              assertThrows(IllegalStateException.class, () -> Build.call(stripped, "Plug", "run")))
          .hasMessageThat()
          .contains("clause.pro");
    }
  }

  private static Path shrunk(Path folder, String name, String... more) throws Exception {
    Path jar = folder.resolve(name + ".jar");
    List<String> options =
        new ArrayList<>(
            List.of(
                "-injars",
                folder.resolve("classes").toString(),
                "-outjars",
                jar.toString(),
                "-dontnote",
                "-dontoptimize",
                "-keep class Plug { public *; }"));
    options.addAll(List.of("-libraryjars", platform(folder.resolve("platform")).toString()));
    options.addAll(List.of(more));
    options.add("-dontwarn **");
    Configuration configuration = new Configuration();
    try (var parser =
        new ConfigurationParser(options.toArray(String[]::new), System.getProperties())) {
      parser.parse(configuration);
    }
    new ProGuard(configuration).execute();
    return jar;
  }

  /** The two classes of the JDK that the rules depend on; ProGuard cannot read every JDK's own. */
  private static Path platform(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("java/lang"));
    for (String name : List.of("java/lang/Object", "java/lang/Record")) {
      ClassWriter stub = new ClassWriter(0);
      stub.visit(
          Opcodes.V17,
          Opcodes.ACC_PUBLIC,
          name,
          null,
          name.endsWith("Object") ? null : "java/lang/Object",
          null);
      Files.write(folder.resolve(name + ".class"), stub.toByteArray());
    }
    return folder;
  }
}
