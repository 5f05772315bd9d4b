package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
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
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  void aProtectedGetterIsReadThoughAnotherPackageOverridesIt(Toolchain toolchain) {
    Build build =
        toolchain
            .compile(
                "package lib;\npublic class Sub extends app.Reader.Base { @Override protected int size() { return 2; } }",
                """
            package app;
            import dev.clause.*;
            public class Reader {
              public static class Base { protected int size() { return 1; } }
              @Head(otherwise = "0") @Clause("%Base{size: n} -> n")
              static int f(lib.Sub sub) { return ReaderDispatcher.f(sub); }
              static int run() { return f(new lib.Sub()); }
            }
            """)
            .clean();
    assertThat(Build.call(build.loader(), "app.Reader", "run")).isEqualTo(2);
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
    for (String name : List.of("Switches", "Webhook")) {
      Path folder = Path.of("src/test/resources/golden");
      Build build = toolchain.compile(Texts.read(folder.resolve(name + ".java"))).clean();
      Texts.assertSnapshot(
          folder.resolve(name + "Dispatcher.txt"), build.source("golden." + name + "Dispatcher"));
    }
  }

  /**
   * The first and last of each general category, and all that Java or JavaPoet treats specially.
   */
  private static List<String> oneOfEachKind() {
    Map<Integer, List<Integer>> byType =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .boxed()
            .collect(Collectors.groupingBy(Character::getType));
    return Stream.concat(
            byType.values().stream().flatMap(all -> Stream.of(all.get(0), all.get(all.size() - 1))),
            "\n\r\t\013\f\205\"'\\$*/`\177\ufeff\u202e".codePoints().boxed())
        .distinct()
        .map(codePoint -> "a" + Character.toString(codePoint) + "u000a")
        .toList();
  }

  private static String inJava(String text) {
    return text.chars()
        .mapToObj(c -> String.format(Locale.ROOT, c < 256 ? "\\%03o" : "\\u%04x", c))
        .collect(Collectors.joining());
  }

  @OnBothCompilers
  void everyKindOfCharacterStaysText(Toolchain toolchain) {
    List<String> texts = oneOfEachKind();
    StringBuilder source = new StringBuilder("import dev.clause.*;\npublic class Texts {\n");
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      String quoted = "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
      String comment = " # " + text.replaceAll("[\r\n]", "");
      Map<String, String> patterns =
          Map.of(
              "whole",
              quoted + comment,
              "prefix",
              quoted + " <> _",
              "key",
              "%{" + quoted + " => _}",
              "constant",
              "C" + i);
      source.append("static final String C%s = \"%s\";\n".formatted(i, inJava(text)));
      for (var each : patterns.entrySet()) {
        source.append(
            "@Clause(function = \"%s\", value = \"%s\") static int %s%s() { return %s; }\n"
                .formatted(each.getKey(), inJava(each.getValue()), each.getKey(), i, i));
      }
    }
    ClassLoader loader = toolchain.compile(source + "}").clean().loader();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      for (var call :
          Map.of("whole", text, "prefix", text + "!", "key", Map.of(text, 1), "constant", text)
              .entrySet()) {
        assertWithMessage("%s %s", call.getKey(), inJava(text))
            .that(Build.call(loader, "TextsDispatcher", call.getKey(), call.getValue()))
            .isEqualTo(i);
      }
    }
  }
}
