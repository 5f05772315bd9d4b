package dev.clause.processor.suggest;

import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Parser;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the keywords that fit by asking the parser, which takes them where it takes no other word.
 */
final class Keywords {
  private static final List<String> BEFORE_OPERAND =
      List.of("when", "or", "and", "not", "in", "throw");
  private static final List<String> BEFORE_TYPE = List.of("new", "instanceof");

  private Keywords() {}

  static List<String> at(Span word) {
    List<String> found = new ArrayList<>();
    BEFORE_OPERAND.stream().filter(keyword -> fits(word, keyword, " x")).forEach(found::add);
    BEFORE_TYPE.stream().filter(keyword -> fits(word, keyword, " X")).forEach(found::add);
    if (fits(word, "not in", " x") && !found.contains("not")) {
      found.add("not");
    }
    Parser.binaryModifiers().stream()
        .filter(modifier -> fits(word, modifier, ""))
        .forEach(found::add);
    return found;
  }

  private static boolean fits(Span word, String keyword, String after) {
    return keyword.startsWith(word.text())
        && parses(word, keyword + after)
        && !parses(word, Draft.MARKER + after);
  }

  private static boolean parses(Span word, String written) {
    String text = word.source().text().substring(0, word.start()) + written;
    return Draft.reach(word.source().with(text)) >= text.length();
  }
}
