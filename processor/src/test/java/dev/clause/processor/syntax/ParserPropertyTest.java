package dev.clause.processor.syntax;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.report.Key;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Source;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Whatever the text, the parser gives a tree or a located mistake. */
class ParserPropertyTest {
  private static final List<String> SEEDS =
      List.of(
          "%<name: n> = person when is_binary(n)",
          "{:ok, %Response{status: 200..299 or 404, body: \"a\\x41\\u{1F600}\" <> rest}}, [h, ^limit | t]",
          "<<1, n::16-little-signed, body::binary-size(n * 2)-unit(8), c::utf8, \"PNG\", rest::binary>>",
          "Bin(Op.ADD, Num(-1.5e3), %{'k' => ?a, 0xFF => nil}), _x",
          "List<? extends int[]> l, ~r/(?<y>a\\/)+/ix, _s <> 'x', byte[].class when l.get(0) instanceof Map.Entry<?, ?> && n % 2 == 0 -> throw new A<>(f(x).y, ^z.w())",
          "a, b when not (a.age >= 18 andalso hd(b) =/= :x); a + -b * div(1_000, 0b10) not in [1, 2], a in 1..9");
  private static final List<String> PIECES =
      List.of(
          "%",
          "{",
          "}",
          "<",
          ">",
          "<<",
          ">>",
          "<>",
          "[",
          "]",
          "(",
          ")",
          "|",
          ",",
          ";",
          ":",
          "::",
          "=",
          "=>",
          "..",
          ".",
          "^",
          "?",
          "\\",
          "\"",
          "'",
          "-",
          "#",
          "# ",
          "$",
          " ",
          "\r\n",
          "\t",
          "\0",
          "\u00a0",
          "\u201c",
          "\ud83d",
          "\ud83d\ude00",
          "e",
          "0x",
          "9",
          "1e999",
          "_",
          "when ",
          "->",
          "~r/",
          "/",
          "new ",
          "[]",
          "(?<",
          " or ",
          " not ",
          " in ",
          "size(",
          "\\u",
          "\\u{",
          "\\x");

  @Property(seed = "17")
  void anyText(@ForAll String text) {
    check(text);
  }

  @Property(seed = "17")
  void mutatedClauses(@ForAll long seed) {
    Random random = new Random(seed);
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder(SEEDS.get(random.nextInt(SEEDS.size())));
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int start = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), start + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
        String piece = random.nextBoolean() ? "" : PIECES.get(random.nextInt(PIECES.size()));
        text.replace(start, end, piece.repeat(random.nextInt(40) == 0 ? 3000 : 1));
      }
      check(text.toString());
    }
  }

  @Test
  void aMessageThatRepeatsLongNamesStaysShort() {
    check("Bin(A" + "_".repeat(3000) + "\n" + "_".repeat(3000) + "'k' => 1)");
  }

  @Test
  void theSeedsThemselvesParse() {
    SEEDS.forEach(
        seed ->
            assertThat(Parser.patterns(new Source("value", seed), Problem::render).arguments())
                .isNotEmpty());
  }

  private static void check(String text) {
    Source source = new Source("value", text);
    for (Consumer<Source> parser :
        List.<Consumer<Source>>of(
            each -> Parser.patterns(each, Problem::render),
            each -> Parser.guard(each, Problem::render))) {
      try {
        parser.accept(source);
      } catch (Mistake mistake) {
        Problem problem = mistake.problem();
        assertWithMessage(text).that(problem.key()).isAnyOf(Key.SYNTAX, Key.LIMIT);
        assertWithMessage(text).that(problem.span().text().length()).isAtMost(text.length());
        assertWithMessage(text).that(problem.render()).containsMatch("\n  \\| *\\^");
        assertWithMessage(text).that(problem.render().length()).isLessThan(2500);
      }
    }
  }
}
