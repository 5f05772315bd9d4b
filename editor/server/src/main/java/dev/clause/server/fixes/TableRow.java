package dev.clause.server.fixes;

import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.server.javac.AnnotationText;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A clause of a table that is written as a text block, with the lines of comment right above it.
 */
record TableRow(Document document, Extent extent) {
  /** Null unless the row has its lines to itself, but for the block's closing quotes. */
  static @Nullable TableRow of(CheckedFile checked, Site site) {
    Source row = site.row();
    AnnotationText text = row == null ? null : checked.textOf(site, row);
    Document document = checked.document();
    Extent own = checked.extentOf(site, null);
    if (text == null || !text.isTextBlock() || !Layout.startsLine(document, own.start())) {
      return null;
    }
    int start = own.start();
    for (int above = lineAbove(document, start);
        isComment(document, above);
        above = lineAbove(document, above)) {
      start = above;
    }
    TableRow found = new TableRow(document, new Extent(start, own.end()));
    return found.rest().isEmpty() || found.rest().startsWith("\"\"\"") ? found : null;
  }

  private static int lineAbove(Document document, int offset) {
    int start = document.lineStart(document.lineStart(offset) - 1);
    return start + document.indentAt(start).length();
  }

  private static boolean isComment(Document document, int offset) {
    return document.text().substring(offset, document.lineEnd(offset)).matches("#(\\s.*)?");
  }

  private String rest() {
    return document.text().substring(extent.end(), document.lineEnd(extent.end())).strip();
  }

  Edit removed() {
    return rest().isEmpty() ? Layout.remove(document, extent) : Edit.delete(extent);
  }

  Edit insertedAbove(String text) {
    return Edit.insert(extent.start(), text + Layout.gap(document, extent.start(), false));
  }

  Edit insertedBelow(List<String> clauses) {
    String gap = Layout.gap(document, extent.start(), false);
    return Edit.insert(
        extent.end(),
        clauses.stream().map(clause -> gap + inTextBlock(clause)).collect(Collectors.joining()));
  }

  static String inTextBlock(String clause) {
    return clause.replace("\\", "\\\\").replace("\"\"\"", "\"\"\\\"");
  }
}
