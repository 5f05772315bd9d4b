package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.clause.FunctionClauseException;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.OnBothCompilers;
import dev.clause.processor.harness.Texts;
import dev.clause.processor.harness.Toolchain;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;

/** The dispatcher's text, and that its surroundings change neither that nor its meaning. */
class GeneratedSourceTest {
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
