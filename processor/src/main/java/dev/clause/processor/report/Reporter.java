package dev.clause.processor.report;

import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Hands findings to the compiler. */
public final class Reporter {
  private final ProcessingEnvironment environment;
  private final Messager messager;
  private final Severities severities;

  /** Reports any option that has a wrong value. */
  public Reporter(ProcessingEnvironment environment, Severities severities) {
    this.messager = environment.getMessager();
    this.environment = environment;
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
    String member = span == null ? null : span.source().member();
    if (!site.isRepeated() || !printOnTree(kind, problem, site, member)) {
      messager.printMessage(
          kind,
          problem.render(),
          site.element(),
          site.annotation(),
          member == null ? null : site.values().get(member));
    }
  }

  private boolean printOnTree(
      Diagnostic.Kind kind, Problem problem, Site site, @Nullable String member) {
    try {
      AnnotationTrees trees = AnnotationTrees.of(environment);
      return trees != null && trees.print(kind, problem.render(), site, member);
    } catch (LinkageError withoutJavac) {
      return false;
    }
  }
}
