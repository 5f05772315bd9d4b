package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Texts;
import dev.clause.processor.harness.Toolchain;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each release's promises, from what is stored under {@code compatibility}. */
class ReleasedProgramsTest {
  /** A released program, and the dispatchers that its release generated for it. */
  record Released(String name, String source, List<String> dispatchers, List<String> library) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Released> programs() throws IOException {
    List<Released> programs = new ArrayList<>();
    for (Path archive : Texts.under("../compatibility", ".zip")) {
      try (FileSystem zip = FileSystems.newFileSystem(archive)) {
        List<String> library = sourcesIn(zip.getPath("/library"));
        for (Path file : Texts.under(zip.getPath("/"), ".java")) {
          Path generated = file.resolveSibling("generated");
          if (Files.isDirectory(generated)) {
            String name = file.getParent().getFileName().toString();
            programs.add(new Released(name, Texts.read(file), sourcesIn(generated), library));
          }
        }
      }
    }
    assertThat(programs.size()).isAtLeast(30);
    return programs;
  }

  private static List<String> sourcesIn(Path folder) {
    return Texts.under(folder, ".java").stream().map(Texts::read).toList();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void runsAsGeneratedThenAndAsGeneratedNow(Released program) throws ClassNotFoundException {
    Build then = compile(program, program.dispatchers, "-proc:none");
    Build now = compile(program, List.of());
    assertThat(signaturesIn(now)).containsAtLeastElementsIn(signaturesIn(then));
  }

  private static Build compile(Released program, List<String> dispatchers, String... options) {
    String[] sources =
        Stream.of(List.of(program.source), dispatchers, program.library)
            .flatMap(List::stream)
            .toArray(String[]::new);
    Build build = Toolchain.JAVAC.job(sources).options(options).run();
    assertThat(build.reports().stream().filter(Build.Report::isError).toList()).isEmpty();
    if (program.source.contains("public static void main")) {
      Build.call(build.loader(), "cases." + program.name, "main", (Object) new String[0]);
    }
    return build;
  }

  /** What callers can see of each dispatcher. */
  private static List<String> signaturesIn(Build build) throws ClassNotFoundException {
    List<String> signatures = new ArrayList<>();
    ClassLoader loader = build.loader();
    for (String path : build.outputs().keySet()) {
      if (path.endsWith("Dispatcher.class")) {
        Class<?> dispatcher = loader.loadClass(path.replace(".class", "").replace('/', '.'));
        signatures.add(dispatcher.toGenericString());
        Stream.of(dispatcher.getDeclaredMethods())
            .filter(
                method ->
                    !method.isSynthetic()
                        && !java.lang.reflect.Modifier.isPrivate(method.getModifiers()))
            .forEach(method -> signatures.add(method.toGenericString()));
      }
    }
    return signatures;
  }
}
