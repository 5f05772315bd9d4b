package dev.clause.processor.report;

import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationValue;
import javax.tools.Diagnostic;

/** Hands findings to the compiler. */
public final class Reporter {
  private final Messager messager;
  private final Severities severities;

  /** Reports any option that has a wrong value. */
  public Reporter(ProcessingEnvironment environment, Severities severities) {
    this.messager = environment.getMessager();
    this.severities = severities;
    severities
        .badOptions()
        .forEach(problem -> messager.printMessage(Diagnostic.Kind.ERROR, problem.render()));
  }

  public void report(Finding finding) {
    Severities.Severity severity = severities.of(finding);
    if (severity == Severities.Severity.SILENT) {
      return;
    }
    Diagnostic.Kind kind =
        severity == Severities.Severity.ERROR ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
    Problem problem = finding.problem();
    Site site = finding.site();
    Span span = problem.span();
    AnnotationValue value = span == null ? null : site.values().get(span.source().member());
    messager.printMessage(kind, problem.render(), site.element(), site.annotation(), value);
  }
}
