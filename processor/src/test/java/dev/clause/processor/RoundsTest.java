package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.clause.processor.harness.Texts.LIGHTS;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.OnBothCompilers;
import dev.clause.processor.harness.Toolchain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.io.TempDir;

/** Types that come late or never, and what callers see meanwhile. */
class RoundsTest {
  @OnBothCompilers
  void callersInOtherPackagesGetNoFollowOnErrors(Toolchain toolchain) {
    Build build =
        toolchain.compile(
            """
            package app;
            import dev.clause.*;
            public class Broken {
              @Clause("%Nowhere{}, ") public static String f() { return ""; }
              @Clause("%Nowhere{}") public static String g() { return ""; }
            }
            """,
            """
            package other;
            import app.BrokenDispatcher;
            import static app.BrokenDispatcher.g;
            public class Caller {
              String both = BrokenDispatcher.f(1, "two") + g(3);
            }
            """);
    assertThat(build.summary()).containsExactly("error [clause:syntax]", "error [clause:unknown]");
  }

  /** Generates a record in the first round, and one that mentions it in the second. */
  @javax.annotation.processing.SupportedAnnotationTypes("*")
  public static final class RecordMaker extends AbstractProcessor {
    private int round;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
      if (round < 2) {
        String name = round == 0 ? "Early" : "Late";
        try (Writer out = processingEnv.getFiler().createSourceFile("app." + name).openWriter()) {
          out.write("package app; public record " + name + "(int n) {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      round++;
      return false;
    }
  }

  private static final String WAITING =
      """
      package app;
      import dev.clause.*;
      public class Waiting {
        @Head public static int f(Early early, Object o) { return WaitingDispatcher.f(early, o); }
        @Clause("Early(a), Late(b)") static int sum(int a, int b) { return a + b; }
        static int run() { return f(new Early(1), new Late(2)); }
      }
      """;

  @OnBothCompilers
  void waitsForTypesThatAnotherProcessorGenerates(Toolchain toolchain) {
    for (var order :
        List.<List<Class<? extends Processor>>>of(
            List.of(RecordMaker.class, ClauseProcessor.class),
            List.of(ClauseProcessor.class, RecordMaker.class))) {
      // A processor of "*" that comes second only runs if some annotation is left unclaimed.
      String other = "package app;\n@Marked\npublic class Other {} @interface Marked {}";
      Build build = toolchain.job(WAITING, other).processors(order).allowUnclaimed().run().clean();
      assertThat(Build.call(build.loader(), "app.Waiting", "run")).isEqualTo(3);
    }
  }

  @OnBothCompilers
  void anErrorInOneClassDoesNotCutShortTheWaitOfAnother(Toolchain toolchain) {
    Build build =
        toolchain
            .job(WAITING, LIGHTS.replace("\":red\") static", "\"[\") static"))
            .processors(List.of(RecordMaker.class, ClauseProcessor.class))
            .run();
    assertThat(build.summary()).containsExactly("error [clause:syntax]");
  }

  @OnBothCompilers
  void aTypeThatNeverAppearsIsTheCompilersErrorAlone(Toolchain toolchain) {
    Build build = toolchain.compile(WAITING.replaceAll("static int run.*", ""));
    assertThat(build.reports()).isNotEmpty();
    build.reports().forEach(report -> assertThat(report.message()).containsMatch("Early"));
    build.reports().forEach(report -> assertThat(report.message()).doesNotContain("[clause:"));
  }

  @OnBothCompilers
  void aTypeThatALibraryLacksIsNamed(Toolchain toolchain, @TempDir Path library)
      throws IOException {
    Toolchain.JAVAC
        .compile(
            "package lib;\npublic record Order(Item item) {}",
            "package lib;\npublic record Item() {}")
        .writeTo(library);
    Files.delete(library.resolve("lib/Item.class"));
    Build build =
        toolchain
            .job(
                """
            import dev.clause.*;
            public class Shop {
              @Head static void f(lib.Order order) {}
              @Clause("%{item: %{}}") static void any() {}
            }
            """)
            .library(library)
            .run();
    assertThat(build.reports().stream().map(Build.Report::message).toList())
        .contains(
            "[clause:unknown] the type `lib.Item`, which `lib.Order` uses, is not on the class path\n  help: add the library that holds it");
  }
}
