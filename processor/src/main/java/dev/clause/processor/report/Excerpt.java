package dev.clause.processor.report;

import java.util.ArrayList;
import java.util.List;

/** Draws a caret under a span, because a compiler cannot point inside an annotation value. */
public final class Excerpt {
  private static final int CONTEXT_LINES = 3;
  private static final int CONTEXT_COLUMNS = 60;
  private static final int MAX_LINE = 2 * CONTEXT_COLUMNS;

  private Excerpt() {}

  /** Text on one line of at most this length, with control characters made visible. */
  public static String oneLine(String text, int maxLength) {
    if (text.length() <= maxLength && isPrintableAscii(text)) {
      return text.strip();
    }
    return visible(cut(text.strip().replaceAll("\\s*[\\r\\n]\\s*", " "), maxLength));
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  static List<String> of(Span span) {
    String text = span.source().text();
    // A fault at the very end belongs after the last word, not on a text block's empty last line.
    int caret = Math.min(span.start(), text.stripTrailing().length());
    int lineStart =
        Math.max(text.lastIndexOf('\n', caret - 1), text.lastIndexOf('\r', caret - 1)) + 1;
    int lineEnd = caret;
    while (lineEnd < text.length() && "\r\n".indexOf(text.charAt(lineEnd)) < 0) {
      lineEnd++;
    }
    List<String> lines = new ArrayList<>();
    List<String> above = text.substring(0, lineStart).lines().toList();
    above.stream()
        .skip(Math.max(0, above.size() - CONTEXT_LINES))
        .forEach(line -> lines.add(quoted(cut(line, MAX_LINE))));

    String before = text.substring(lineStart, caret);
    if (lineEnd - lineStart > MAX_LINE && before.length() > CONTEXT_COLUMNS) {
      before = "..." + before.substring(boundary(before, before.length() - CONTEXT_COLUMNS));
    }
    String after = cut(text.substring(caret, lineEnd), MAX_LINE - before.length());
    String marked = after.substring(0, Math.min(after.length(), Math.max(0, span.end() - caret)));
    lines.add(quoted(before + after));
    lines.add("| " + " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked))));

    text.substring(lineEnd)
        .stripTrailing()
        .lines()
        .skip(1)
        .limit(CONTEXT_LINES)
        .forEach(line -> lines.add(quoted(cut(line, MAX_LINE))));
    return lines;
  }

  private static String quoted(String line) {
    return ("| " + visible(line)).stripTrailing();
  }

  private static String cut(String text, int maxLength) {
    return text.length() <= maxLength ? text : text.substring(0, boundary(text, maxLength)) + "...";
  }

  private static int boundary(String text, int index) {
    return index > 0 && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
  }

  private static String visible(String text) {
    return text.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
  }

  private static int width(String text) {
    return visible(text).codePoints().map(Excerpt::width).sum();
  }

  /** The columns that a terminal gives a character. */
  private static int width(int codePoint) {
    if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (codePoint >= 0x2E80 && codePoint <= 0xD7A3)
            || (codePoint >= 0xFF01 && codePoint <= 0xFF60)
            || codePoint >= 0x1F300;
    return wide ? 2 : 1;
  }
}
