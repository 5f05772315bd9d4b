package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.OnBothCompilers;
import dev.clause.processor.harness.Texts;
import dev.clause.processor.harness.Toolchain;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Compiles each example in the docs. A block of text straight after one is all that it may get. */
class DocsTest {
  private static final Path README = Path.of("../README.md");
  private static final String EXAMPLE = "(?s)```java\n(.*?)```(?:\\s*```text\n(.*?)\n```)?";

  private static List<String> messages(Toolchain toolchain, String example) {
    return toolchain
        .job("import dev.clause.*;\nimport java.util.*;\n" + example)
        .allowUnclaimed()
        .run()
        .reports()
        .stream()
        .map(Build.Report::message)
        .toList();
  }

  @OnBothCompilers
  void examplesCompileAsThePagesSay(Toolchain toolchain) {
    int count = 0;
    for (Path page :
        Stream.concat(Stream.of(README), Texts.under("../docs", ".md").stream()).toList()) {
      for (Matcher found = java.util.regex.Pattern.compile(EXAMPLE).matcher(Texts.read(page));
          found.find();
          count++) {
        assertWithMessage("%s", page)
            .that(messages(toolchain, found.group(1)))
            .isEqualTo(Stream.ofNullable(found.group(2)).toList());
      }
    }
    assertThat(count).isAtLeast(10);
  }

  @OnBothCompilers
  void theReadmesShadowedClauseGetsTheMessageShown(Toolchain toolchain) {
    String readme = Texts.read(README);
    String example = readme.replaceFirst("(?s).*?```java\n(.*?)}\n```.*", "$1");
    String shown = readme.replaceFirst("(?s).*?```text\n(.*?)\n```.*", "$1");
    assertThat(
            messages(toolchain, example.replace("w * h", "w * h\n      Rect(0.0, _) -> 0") + "}"))
        .containsExactly(shown);
  }
}
