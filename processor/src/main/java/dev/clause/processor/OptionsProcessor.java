package dev.clause.processor;

import com.google.auto.service.AutoService;
import dev.clause.processor.report.Severities;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Owns Clause's options in a compilation without clauses, such as that of a project's tests. javac
 * never starts {@link ClauseProcessor} there, and would warn that no processor knows them.
 */
@AutoService(Processor.class)
public final class OptionsProcessor extends AbstractProcessor {
  /** The compiler calls this. */
  public OptionsProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Severities.OPTIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
