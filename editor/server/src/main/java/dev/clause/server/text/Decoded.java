package dev.clause.server.text;

import java.util.ArrayList;
import java.util.List;

/**
 * The characters of a Java string literal or text block, each with the stretch of the file that
 * spells it.
 */
public final class Decoded {
  private record Unit(char value, int start, int end) {}

  private static final String ESCAPES = "btnfrs";
  private static final String ESCAPED = "\b\t\n\f\r ";

  private final List<Unit> units;
  private final int closingQuote;

  private Decoded(List<Unit> units, int closingQuote) {
    this.units = units;
    this.closingQuote = closingQuote;
  }

  /** The literal must be well formed. The steps are those of JLS 3.3 and 3.10.6, in their order. */
  public static Decoded of(String file, Extent literal) {
    List<Unit> all = withoutUnicodeEscapes(file, literal);
    int quotes = all.size() > 2 && all.get(1).value() == '"' ? 3 : 1;
    List<Unit> content = all.subList(quotes, all.size() - quotes);
    return new Decoded(
        withoutEscapes(quotes == 3 ? withoutIndent(content) : content),
        all.get(all.size() - quotes).start());
  }

  private static List<Unit> withoutUnicodeEscapes(String file, Extent literal) {
    List<Unit> units = new ArrayList<>();
    boolean afterBackslash = false;
    for (int at = literal.start(); at < literal.end(); at = units.get(units.size() - 1).end()) {
      if (!afterBackslash && file.startsWith("\\u", at)) {
        int digits = at + 1;
        while (file.charAt(digits) == 'u') {
          digits++;
        }
        units.add(new Unit((char) Integer.parseInt(file, digits, digits + 4, 16), at, digits + 4));
      } else {
        afterBackslash = !afterBackslash && file.charAt(at) == '\\';
        units.add(new Unit(file.charAt(at), at, at + 1));
      }
    }
    return units;
  }

  private static List<Unit> withoutIndent(List<Unit> content) {
    List<List<Unit>> lines = new ArrayList<>();
    List<Unit> breaks = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < content.size(); i++) {
      Unit unit = content.get(i);
      if (unit.value() == '\n' && i > 0 && content.get(i - 1).value() == '\r') {
        start = i + 1;
      } else if (unit.value() == '\n' || unit.value() == '\r') {
        lines.add(content.subList(start, i));
        breaks.add(new Unit('\n', unit.start(), unit.start()));
        start = i + 1;
      }
    }
    lines.add(content.subList(start, content.size()));
    int indent = leadingSpace(lines.get(lines.size() - 1));
    for (List<Unit> line : lines.subList(1, lines.size())) {
      indent = leadingSpace(line) == line.size() ? indent : Math.min(indent, leadingSpace(line));
    }
    List<Unit> units = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      List<Unit> line = lines.get(i);
      int end = line.size();
      while (end > 0 && Character.isWhitespace(line.get(end - 1).value())) {
        end--;
      }
      units.addAll(line.subList(Math.min(indent, end), end));
      if (i < breaks.size()) {
        units.add(breaks.get(i));
      }
    }
    return units;
  }

  private static int leadingSpace(List<Unit> line) {
    return (int) line.stream().takeWhile(unit -> Character.isWhitespace(unit.value())).count();
  }

  private static List<Unit> withoutEscapes(List<Unit> content) {
    List<Unit> units = new ArrayList<>();
    int at = 0;
    while (at < content.size()) {
      Unit first = content.get(at++);
      if (first.value() != '\\' || at == content.size()) {
        units.add(first);
        continue;
      }
      char value = content.get(at++).value();
      if (value == '\n') {
        continue;
      }
      if (isOctal(value)) {
        int last = Math.min(content.size(), at + (value <= '3' ? 2 : 1));
        value = (char) (value - '0');
        while (at < last && isOctal(content.get(at).value())) {
          value = (char) (value * 8 + content.get(at++).value() - '0');
        }
      } else if (ESCAPES.indexOf(value) >= 0) {
        value = ESCAPED.charAt(ESCAPES.indexOf(value));
      }
      units.add(new Unit(value, first.start(), content.get(at - 1).end()));
    }
    return units;
  }

  private static boolean isOctal(char digit) {
    return digit >= '0' && digit <= '7';
  }

  /** Text as it must be written between quotes of either sort. */
  public static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  public String value() {
    StringBuilder value = new StringBuilder();
    units.forEach(unit -> value.append(unit.value()));
    return value.toString();
  }

  /** Where the characters between these indexes are written. */
  public Extent extentOf(int from, int to) {
    int start = from < units.size() ? units.get(from).start() : closingQuote;
    return new Extent(start, to > from ? units.get(to - 1).end() : start);
  }

  /** How many characters are written before the offset. */
  public int indexAt(int offset) {
    return (int) units.stream().takeWhile(unit -> unit.start() < offset).count();
  }
}
