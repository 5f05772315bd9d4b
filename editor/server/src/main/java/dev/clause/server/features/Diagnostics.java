package dev.clause.server.features;

import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Severities;
import dev.clause.processor.report.Span;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.text.Document;
import dev.clause.server.text.Extent;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;

/** Findings in the protocol's terms. */
public final class Diagnostics {
  private Diagnostics() {}

  public static List<Diagnostic> of(CheckedFile checked) {
    List<Diagnostic> all = new ArrayList<>();
    checked.findings().forEach(finding -> all.add(of(checked, finding)));
    checked
        .heldBack()
        .forEach((finding, why) -> all.add(notChecked(checked, underline(checked, finding), why)));
    checked
        .unchecked()
        .forEach((type, why) -> all.add(notChecked(checked, checked.extentOf(type, null), why)));
    return all;
  }

  private static Diagnostic notChecked(CheckedFile checked, Extent place, String why) {
    return new Diagnostic(
        checked.document().rangeOf(place),
        "Not checked: " + why + ".",
        DiagnosticSeverity.Information,
        "clause");
  }

  /** The message is the build's, without its excerpt. */
  public static Diagnostic of(CheckedFile checked, Finding finding) {
    Problem problem = finding.problem();
    Document document = checked.document();
    Diagnostic diagnostic =
        new Diagnostic(
            document.rangeOf(underline(checked, finding)),
            problem.renderWithoutExcerpt(),
            checked.severityOf(finding) == Severities.Severity.ERROR
                ? DiagnosticSeverity.Error
                : DiagnosticSeverity.Warning,
            "clause",
            problem.key().id());
    if (problem.key() == Key.UNREACHABLE || problem.key() == Key.UNUSED) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    if (!finding.causes().isEmpty()) {
      diagnostic.setRelatedInformation(
          finding.causes().stream()
              .map(
                  cause ->
                      new DiagnosticRelatedInformation(
                          new Location(
                              document.uri(),
                              document.rangeOf(checked.extentOf(cause.site(), cause.span()))),
                          cause.text()))
              .toList());
    }
    return diagnostic;
  }

  /**
   * What is missing at the end of a text is shown on its last line; an empty place takes the next
   * character.
   */
  public static Extent underline(CheckedFile checked, Finding finding) {
    Span span = finding.problem().span();
    int last = span == null ? 0 : span.source().text().stripTrailing().length();
    if (span != null && last > 0 && finding.problem().message() == Message.HEAD_AND_CLAUSE) {
      return checked.extentOf(finding.site(), new Span(span.source(), last - 1, last));
    }
    Extent extent =
        checked.extentOf(
            finding.site(),
            span != null && span.start() > last ? new Span(span.source(), last, last) : span);
    if (extent.end() > extent.start()) {
      return extent;
    }
    return extent.start() < checked.document().lineEnd(extent.start())
        ? new Extent(extent.start(), extent.start() + 1)
        : new Extent(Math.max(0, extent.start() - 1), extent.start());
  }
}
