package dev.clause.processor.read;

import dev.clause.processor.report.Source;
import java.util.ArrayList;
import java.util.List;

/** Cuts a table into its clauses. */
public final class Tables {
  private record Line(int start, int end, int number, int indent) {}

  private Tables() {}

  /**
   * Each starts at a line of the least indentation, and ends with the last line that is indented
   * further.
   */
  public static List<Source> clausesOf(Source table) {
    List<Line> lines = linesOf(table.text());
    int least = lines.stream().mapToInt(Line::indent).min().orElse(0);
    List<Source> clauses = new ArrayList<>();
    for (int first = 0, last = 0; first < lines.size(); first = ++last) {
      while (last + 1 < lines.size() && lines.get(last + 1).indent > least) {
        last++;
      }
      Line line = lines.get(first);
      int start = line.start + line.indent;
      clauses.add(
          new Source(
              table.member(),
              table.text().substring(start, lines.get(last).end),
              new Source.Row(table.text(), start, line.number)));
    }
    return clauses;
  }

  /** The lines that are neither blank nor comments. */
  private static List<Line> linesOf(String text) {
    List<Line> lines = new ArrayList<>();
    int start = 0;
    int number = 0;
    for (String line : text.lines().toList()) {
      String content = line.stripLeading();
      number++;
      if (!content.isEmpty()
          && !(content.startsWith("#")
              && (content.length() == 1 || Character.isWhitespace(content.charAt(1))))) {
        lines.add(new Line(start, start + line.length(), number, line.length() - content.length()));
      }
      start += line.length() + (text.startsWith("\r\n", start + line.length()) ? 2 : 1);
    }
    return lines;
  }
}
