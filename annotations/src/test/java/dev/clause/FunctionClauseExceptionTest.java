package dev.clause;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class FunctionClauseExceptionTest {
  private static FunctionClauseException of(boolean redact, Object... arguments) {
    return new FunctionClauseException(
        "Maths.f/1", "zero: 0\nstep: n when n > 0", redact, arguments);
  }

  private static String shown(Object argument) {
    return of(false, new Object[] {argument})
        .getMessage()
        .lines()
        .toList()
        .get(1)
        .replace("  argument 1: ", "");
  }

  private static Object printing(Supplier<String> text) {
    return new Object() {
      @Override
      public String toString() {
        return text.get();
      }
    };
  }

  @Test
  void showsTheArgumentsAndTheClauses() {
    assertThat(of(false, -4L, null).getMessage())
        .isEqualTo(
            """
            no function clause matching in Maths.f/1
              argument 1: -4
              argument 2: null
              clauses tried:
                zero: 0
                step: n when n > 0""");
    assertThat(of(false, -4L, null).arguments()).containsExactly(-4L, null).inOrder();
  }

  @Test
  void eachArgumentTakesOneShortLine() {
    assertThat(shown("a\nb\u001b")).isEqualTo("\"a\\nb\\u001b\"");
    assertThat(shown(new int[][] {{1, 2}, {}})).isEqualTo("[[1, 2], []]");
    assertThat(shown(printing(() -> "x".repeat(5000)))).isEqualTo("x".repeat(200) + "...");
    assertThat(shown(printing(() -> "x".repeat(199) + "\ud83d\ude00")))
        .isEqualTo("x".repeat(199) + "...");
  }

  @Test
  void redactShowsOnlyTypes() {
    assertThat(of(true, "hunter2").getMessage()).contains("argument 1: java.lang.String\n");
    assertThat(of(true, "hunter2").getMessage()).doesNotContain("hunter2");
  }

  @Test
  void theMessageIsOnlyBuiltWhenAskedFor() {
    List<String> calls = new ArrayList<>();
    FunctionClauseException exception = of(false, printing(() -> "" + calls.add("toString")));
    assertThat(calls).isEmpty();
    assertThat(exception.getMessage()).isEqualTo(exception.getLocalizedMessage());
    assertThat(calls).hasSize(1);
  }

  @Test
  void survivesAToStringThatThrowsOrRecurses() {
    List<Object> outer = new ArrayList<>();
    outer.add(List.of(outer));
    assertThat(shown(outer)).isEqualTo("[".repeat(200) + "...");
    assertThat(shown(printing(outer::toString)))
        .endsWith("(its toString threw java.lang.StackOverflowError)");
    assertThat(shown(printing(() -> List.<String>of().get(0)))).contains("its toString threw");
    Object[] itself = new Object[1];
    itself[0] = itself;
    assertThat(shown(itself)).isEqualTo("[".repeat(200) + "...");
  }

  @Test
  void keepsItsMessageWhenSerializedWithArgumentsThatCannotBe()
      throws IOException, ClassNotFoundException {
    FunctionClauseException exception = of(false, printing(() -> "opaque"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(exception);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      FunctionClauseException copy = (FunctionClauseException) in.readObject();
      assertThat(copy.getMessage()).contains("argument 1: opaque");
      assertThat(copy.arguments()).isEmpty();
    }
  }

  @Test
  void onlyAsMuchIsRenderedAsIsShown() {
    record Page(List<String> rows) {}
    List<String> endless = Collections.nCopies(Integer.MAX_VALUE, "row");
    assertThat(shown(Optional.of(Map.of("rows", endless))))
        .startsWith("Optional[{rows=[row, row, ");
    assertThat(shown(List.of(new Page(endless)))).endsWith("Page (too large to show)]");
    assertThat(shown(List.of(new Page(List.of("a")), Map.of(1, 2))))
        .isEqualTo("[Page[rows=[a]], {1=2}]");
  }
}
