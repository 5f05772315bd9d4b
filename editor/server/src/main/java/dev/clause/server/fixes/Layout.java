package dev.clause.server.fixes;

import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;

/** Cuts and inserts code so that the lines around it stay tidy. */
final class Layout {
  private Layout() {}

  static boolean startsLine(Document document, int offset) {
    return document.text().substring(document.lineStart(offset), offset).isBlank();
  }

  /** Whether only a comment, if anything, follows on the line. */
  static boolean endsLine(Document document, int offset) {
    String rest = document.text().substring(offset, document.lineEnd(offset)).strip();
    return rest.isEmpty() || rest.startsWith("//");
  }

  /** A member with the comments right above it and after it. */
  static Extent withComments(Document document, Extent member) {
    return withComments(document, member, true);
  }

  /** As for a member, but Javadoc belongs to the method. */
  static Extent annotationWithComments(Document document, Extent annotation) {
    return withComments(document, annotation, false);
  }

  private static Extent withComments(Document document, Extent member, boolean takesJavadoc) {
    int start = member.start();
    while (startsLine(document, start) && document.lineStart(start) > 0) {
      int above = document.lineStart(document.lineStart(start) - 1);
      String line = document.text().substring(above, document.lineEnd(above)).strip();
      int comment =
          line.startsWith("//")
              ? document.text().indexOf("//", above)
              : line.endsWith("*/")
                  ? document.text().lastIndexOf("/*", document.lineEnd(above))
                  : -1;
      if (comment < 0
          || !startsLine(document, comment)
          || (!takesJavadoc && document.text().startsWith("/**", comment))) {
        break;
      }
      start = comment;
    }
    return new Extent(
        start, endsLine(document, member.end()) ? document.lineEnd(member.end()) : member.end());
  }

  /**
   * Removes code with its lines, if it has them to itself, and one blank line that would be left
   * over.
   */
  static Edit remove(Document document, Extent code) {
    if (!startsLine(document, code.start()) || !endsLine(document, code.end())) {
      String rest = document.text().substring(code.end(), document.lineEnd(code.end()));
      return Edit.delete(
          new Extent(code.start(), code.end() + rest.length() - rest.stripLeading().length()));
    }
    int start = document.lineStart(code.start());
    int end = document.nextLineStart(code.end());
    String next = document.text().substring(end, document.lineEnd(end)).strip();
    return Edit.delete(
        new Extent(
            followsBlankLine(document, start) && (next.isEmpty() || next.equals("}"))
                ? document.lineStart(start - 1)
                : start,
            end));
  }

  static boolean followsBlankLine(Document document, int offset) {
    int start = document.lineStart(offset);
    return start > 0 && document.text().substring(document.lineStart(start - 1), start).isBlank();
  }

  /**
   * What separates two neighbours, the second of which is indented as the code at the offset is.
   */
  static String gap(Document document, int offset, boolean withBlankLine) {
    return document.newline().repeat(withBlankLine ? 2 : 1) + document.indentAt(offset);
  }
}
