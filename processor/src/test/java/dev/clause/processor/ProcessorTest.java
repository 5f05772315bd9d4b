package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.clause.FunctionClauseException;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.OnBothCompilers;
import dev.clause.processor.harness.Texts;
import dev.clause.processor.harness.Toolchain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.io.TempDir;

/** The processor as a compiler sees it: options, rounds, files and their bytes. */
class ProcessorTest {
  private static final String LIGHTS =
      """
      package app;
      import dev.clause.*;
      public class Lights {
        enum Light { RED, GREEN }
        @Head static int f(Light light) { return LightsDispatcher.f(light); }
        @Clause(":red") @Clause(":red") static int red() { return 1; }
      }
      """;

  private static List<String> summary(Build build) {
    return build.reports().stream()
        .map(r -> (r.isError() ? "error " : "warning ") + r.message().split("]", -1)[0] + "]")
        .toList();
  }

  @OnBothCompilers
  void optionsSetTheSeverities(Toolchain toolchain) {
    assertThat(summary(toolchain.compile(LIGHTS)))
        .containsExactly("warning [clause:unreachable]", "warning [clause:missing]");
    assertThat(
            summary(
                toolchain
                    .job(LIGHTS)
                    .options("-Aclause.unreachable=error", "-Aclause.missing=off")
                    .run()))
        .containsExactly("error [clause:unreachable]");
    assertThat(
            summary(
                toolchain
                    .job(LIGHTS)
                    .options("-Aclause.unreachable=off", "-Aclause.missing=error")
                    .run()))
        .containsExactly("error [clause:missing]");
  }

  @OnBothCompilers
  void totalHoldsWhateverTheOptionUnlessItIsSuppressed(Toolchain toolchain) {
    String total = LIGHTS.replace("@Head", "@Head(total = true)");
    String[] off = {"-Aclause.unreachable=off", "-Aclause.missing=off"};
    assertThat(summary(toolchain.job(total).options(off).run()))
        .containsExactly("error [clause:missing]");
    assertThat(
            toolchain
                .job(total.replace("@Head", "@SuppressWarnings(\"clause:missing\") @Head"))
                .options(off)
                .run()
                .reports())
        .isEmpty();
  }

  @OnBothCompilers
  void optionsAreKnownInACompilationWithoutClauses(Toolchain toolchain) {
    assertThat(
            toolchain
                .job("public class Plain {}")
                .options("-Aclause.unreachable=error")
                .run()
                .reports())
        .isEmpty();
  }

  @OnBothCompilers
  void aMisspeltOptionIsAnError(Toolchain toolchain) {
    Build build =
        toolchain.job(LIGHTS).options("-Aclause.unreachable=eror", "-Aclause.missing=off").run();
    assertThat(
            build.reports().stream()
                .filter(Build.Report::isError)
                .map(Build.Report::message)
                .toList())
        .containsExactly(
            "[clause:syntax] `eror` is not a value of the option -Aclause.unreachable\n  help: did you mean `error`?");
  }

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
    assertThat(summary(build)).containsExactly("error [clause:syntax]", "error [clause:unknown]");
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
    assertThat(summary(build)).containsExactly("error [clause:syntax]");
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

  /** Runs the processor with one of the compiler's services replaced. */
  public abstract static class Tampering extends AbstractProcessor {
    private final ClauseProcessor real = new ClauseProcessor();

    /** Sees each call of the filer and of the element utilities before the compiler does. */
    abstract void before(String method, Object[] arguments) throws IOException;

    private <T> T proxy(Class<T> type, T target) {
      return type.cast(
          java.lang.reflect.Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {type},
              (proxy, method, arguments) -> {
                before(method.getName(), arguments);
                Object result = method.invoke(target, arguments);
                return result instanceof Filer filer
                    ? proxy(Filer.class, filer)
                    : result instanceof Elements elements
                        ? proxy(Elements.class, elements)
                        : result;
              }));
    }

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      real.init(proxy(ProcessingEnvironment.class, environment));
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return real.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return real.getSupportedSourceVersion();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      real.process(annotations, round);
      return false;
    }
  }

  public static final class Faulty extends Tampering {
    private boolean failed;

    @Override
    void before(String method, Object[] arguments) {
      if (method.equals("isDeprecated") && !failed) {
        failed = true;
        throw new IllegalStateException("boom");
      }
    }
  }

  public static final class ReadOnly extends Tampering {
    @Override
    void before(String method, Object[] arguments) throws IOException {
      if (method.equals("createSourceFile")) {
        throw new IOException("read-only");
      }
    }
  }

  /** Fails unless each file has the annotated class as its one originating element. */
  public static final class Isolating extends Tampering {
    @Override
    void before(String method, Object[] arguments) {
      if (method.startsWith("create")) {
        assertThat(Arrays.toString((Element[]) arguments[1])).isEqualTo("[app.Lights]");
      }
    }
  }

  private static Build tampered(
      Toolchain toolchain, Class<? extends Processor> processor, String source) {
    return toolchain
        .job(
            source.replace(
                "public class",
                "@SuppressWarnings({\"clause:missing\", \"clause:unreachable\"})\npublic class"))
        .processors(List.of(processor))
        .allowUnclaimed()
        .run();
  }

  @OnBothCompilers
  void anInternalFaultIsOneErrorOnTheClass(Toolchain toolchain) {
    Build build = tampered(toolchain, Faulty.class, LIGHTS);
    assertThat(build.reports()).hasSize(1);
    assertThat(build.reports().get(0).message())
        .matches(
            "\\[clause:internal] Clause failed on `Lights`: java.lang.IllegalStateException: boom in ProcessorTest.java:\\d+\n  help: this is a fault in Clause; please report it with the class that shows it");
  }

  @OnBothCompilers
  void aFileThatCannotBeWrittenIsAnError(Toolchain toolchain) {
    assertThat(
            tampered(toolchain, ReadOnly.class, LIGHTS.replace("LightsDispatcher.f(light)", "0"))
                .reports()
                .stream()
                .map(Build.Report::message)
                .toList())
        .containsExactly(
            "[clause:internal] cannot write `app.LightsDispatcher`: java.io.IOException: read-only\n  help: check that the folder for generated sources is writable");
  }

  @OnBothCompilers
  void keepsGradlesRulesForAnIsolatingProcessor(Toolchain toolchain) {
    String registered =
        Texts.read(Path.of("target/classes/META-INF/services/" + Processor.class.getName()));
    assertThat(
            Texts.read(Path.of("target/classes/META-INF/gradle/incremental.annotation.processors")))
        .isEqualTo(registered.replace("\n", ",isolating\n"));
    assertThat(tampered(toolchain, Isolating.class, LIGHTS).clean().outputs())
        .containsKey("app/LightsDispatcher.java");
    for (Class<?> annotation :
        List.of(
            dev.clause.Clause.class,
            dev.clause.Clause.List.class,
            dev.clause.Head.class,
            dev.clause.Default.class,
            dev.clause.Guard.class,
            dev.clause.Dispatcher.class)) {
      assertThat(annotation.getAnnotation(Retention.class).value())
          .isEqualTo(RetentionPolicy.CLASS);
    }
  }

  @OnBothCompilers
  void theDispatcherIsTheSameInAnyLocaleAndEncoding(Toolchain toolchain) {
    String source =
        """
        import dev.clause.*;
        public class Ids {
          enum Field { ID, TITLE }
          record Item(Field field, String infoText, double size) {}
          @Clause("%Item{field: :id, info_text: 'caf\u00e9 ' <> rest, size: 1234.5}") static String f(String rest) { return rest; }
          @Clause("Item(:title, _, i) when abs(i) > 1000000") static String f() { return ""; }
          static String run() { return IdsDispatcher.f(new Item(Field.ID, "caf\u00e9 noir", 1234.5)); }
        }
        """;
    String usual = Toolchain.JAVAC.compile(source).clean().source("IdsDispatcher");
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-SA-u-nu-arab", "de-DE")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        Build build = toolchain.job(source).encoding(Charset.forName("windows-1252")).run().clean();
        assertThat(build.source("IdsDispatcher")).isEqualTo(usual);
        assertThat(Build.call(build.loader(), "Ids", "run")).isEqualTo("noir");
      }
    } finally {
      Locale.setDefault(before);
    }
    assertThat(usual).matches("[\\n -~]*");
  }

  @OnBothCompilers
  void classesOfThePackageMayHideThoseOfJavaLang(Toolchain toolchain) {
    Build build =
        toolchain
            .compile(
                "package app;\npublic record Record(int n) {}",
                "package app;\npublic record Object() {}",
                "package app;\npublic record SuppressWarnings() {}",
                """
            package app;
            import dev.clause.*;
            public class Hider {
              @Head static int f(java.lang.Object o) { return HiderDispatcher.f(o); }
              @Clause("Record(n)") static int own(int n) { return n; }
              @Clause("%{}") static int other() { return -1; }
              static java.util.List<Integer> run() { return java.util.List.of(f(new Record(1)), f(new Object())); }
            }
            """)
            .clean();
    assertThat(Build.call(build.loader(), "app.Hider", "run")).isEqualTo(List.of(1, -1));
  }

  @OnBothCompilers
  void aSubtypeOrConstantThatALibraryGainsLaterMatchesNoClause(
      Toolchain toolchain, @TempDir Path library) throws IOException {
    String types =
        "package lib;\npublic interface Lib { enum E { A, B, C%s } sealed interface S {} record X() implements S {} record Y() implements S {} %s }";
    Toolchain.JAVAC.compile(types.formatted("", "")).writeTo(library);
    Build build =
        toolchain
            .job(
                """
            import dev.clause.*;
            import lib.Lib;
            public class User {
              @Head(total = true) static int f(Lib.E e) { return UserDispatcher.f(e); }
              @Clause(":a") @Clause(":b") @Clause(":c") static int constant() { return 1; }
              @Head(total = true) static int g(Lib.S s) { return UserDispatcher.g(s); }
              @Clause(":x") @Clause(":y") static int subtype() { return 1; }
              static int newConstant() { return f(Lib.E.valueOf("D")); }
              static int newSubtype() throws Exception { return g((Lib.S) Class.forName("lib.Lib$Z").getConstructor().newInstance()); }
            }
            """)
            .library(library)
            .run()
            .clean();
    ClassLoader loader =
        build.loader(Toolchain.JAVAC.compile(types.formatted(", D", "record Z() implements S {}")));
    assertThrows(FunctionClauseException.class, () -> Build.call(loader, "User", "newConstant"));
    assertThrows(FunctionClauseException.class, () -> Build.call(loader, "User", "newSubtype"));
  }

  @OnBothCompilers
  void theGeneratedSourceReadsAsStored(Toolchain toolchain) throws IOException {
    Build build =
        toolchain.compile(Texts.read(Path.of("src/test/resources/golden/Switches.java"))).clean();
    Texts.assertSnapshot(
        Path.of("src/test/resources/golden/SwitchesDispatcher.txt"),
        build.source("golden.SwitchesDispatcher"));
  }
}
