package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.clause.processor.harness.Texts.LIGHTS;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.OnBothCompilers;
import dev.clause.processor.harness.Toolchain;

/** The severity options. */
class OptionsTest {
  @OnBothCompilers
  void optionsSetTheSeverities(Toolchain toolchain) {
    assertThat(toolchain.compile(LIGHTS).summary())
        .containsExactly("warning [clause:unreachable]", "warning [clause:missing]");
    assertThat(
            toolchain
                .job(LIGHTS)
                .options("-Aclause.unreachable=error", "-Aclause.missing=off")
                .run()
                .summary())
        .containsExactly("error [clause:unreachable]");
    assertThat(
            toolchain
                .job(LIGHTS)
                .options("-Aclause.unreachable=off", "-Aclause.missing=error")
                .run()
                .summary())
        .containsExactly("error [clause:missing]");
  }

  @OnBothCompilers
  void totalHoldsWhateverTheOptionUnlessItIsSuppressed(Toolchain toolchain) {
    String total = LIGHTS.replace("@Head", "@Head(total = true)");
    String[] off = {"-Aclause.unreachable=off", "-Aclause.missing=off"};
    assertThat(toolchain.job(total).options(off).run().summary())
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
}
