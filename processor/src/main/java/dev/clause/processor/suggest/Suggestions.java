package dev.clause.processor.suggest;

import dev.clause.processor.report.Span;
import dev.clause.processor.types.MemberInfo;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What may be written in place of a stretch of text. */
public record Suggestions(Span replaced, List<Suggestion> items) {
  /**
   * One name.
   *
   * @param after what usually follows it, with {@code $} for each part that has yet to be written
   * @param parts a name for each such part
   * @param signatures the parameters of each way to call or match it, as Java declares them
   */
  public record Suggestion(
      String name,
      Sort sort,
      String detail,
      String after,
      List<String> parts,
      List<List<String>> signatures) {
    Suggestion(String name, Sort sort, String detail, String after, List<String> parts) {
      this(name, sort, detail, after, parts, List.of());
    }

    Suggestion(String name, Sort sort, Object detail) {
      this(name, sort, detail.toString(), "", List.of());
    }

    Suggestion calling(List<MemberInfo> overloads) {
      return new Suggestion(
          name,
          sort,
          detail,
          after,
          parts,
          overloads.stream()
              .sorted(Comparator.comparingInt(MemberInfo::arity))
              .map(
                  each ->
                      IntStream.range(0, each.arity())
                          .mapToObj(i -> each.parameterTypes().get(i) + nameOf(each, i))
                          .toList())
              .toList());
    }

    /** A class file need not hold the names. */
    private static String nameOf(MemberInfo method, int index) {
      String written = method.parameterNames().get(index);
      return written.equals("arg" + index) ? "" : " " + written;
    }
  }

  /** The sorts of name, the likeliest first. */
  public enum Sort {
    VARIABLE,
    KEY,
    SUBTYPE,
    ATOM,
    CONSTANT,
    METHOD,
    KEYWORD,
    FUNCTION,
    TYPE
  }
}
