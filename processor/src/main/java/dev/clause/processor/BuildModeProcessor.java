package dev.clause.processor;

import com.google.auto.service.AutoService;
import dev.clause.processor.compile.ClassCompiler;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.read.SourceCode;
import dev.clause.processor.report.Message;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Libraries;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Makes Gradle's next build a full one where nothing less is sure. After any edit Gradle generates
 * every dispatcher anew, and recompiles the classes that name one. Any other class with clauses it
 * would pass from its class file, which has no parameter names, imports or suppressions.
 *
 * <p>Its name sorts before {@link ClauseProcessor}'s, so it runs before that claims the
 * annotations.
 */
@AutoService(Processor.class)
public final class BuildModeProcessor extends AbstractProcessor {
  private boolean isFull;

  /** The compiler calls this. */
  public BuildModeProcessor() {}

  static boolean isGradles(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.gradle.");
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Annotations.CLAUSE, Annotations.CLAUSE_LIST, Annotations.TABLE, Annotations.HEAD);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (isFull || annotations.isEmpty() || !isGradles(processingEnv)) {
      return false;
    }
    SourceCode source = SourceCode.of(processingEnv);
    WorldPerRound worlds = new WorldPerRound(processingEnv, false);
    annotations.stream()
        .filter(annotation -> annotation.getKind() == ElementKind.ANNOTATION_TYPE)
        .flatMap(annotation -> round.getElementsAnnotatedWith(annotation).stream())
        .map(ClassReader::classOf)
        .distinct()
        .map(type -> reasonFor(worlds.of(worlds.keyOf(type)).infoOf(type), source))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(this::requireFullBuild);
    return false;
  }

  private static @Nullable String reasonFor(ClassInfo owner, SourceCode source) {
    String dispatcher =
        Annotations.find(owner.element(), Annotations.DISPATCHER)
            .map(site -> site.values().get("name"))
            .map(name -> String.valueOf(name.getValue()))
            .filter(name -> !name.isEmpty())
            .orElseGet(() -> ClassCompiler.usualDispatcherOf(owner));
    if (!source.callsInto(owner.element(), dispatcher)) {
      return owner.nestedName() + "-never-calls-its-dispatcher";
    }
    return !Libraries.showsAllAnnotations(owner.element()) && Annotations.usesJSpecify(owner)
        ? owner.nestedName() + "-uses-JSpecify-before-JDK-22"
        : null;
  }

  /** Gradle gives up on an isolating processor's file that has no origin, and quotes its name. */
  private void requireFullBuild(String reason) {
    isFull = true;
    String name = "clause-full-build-because-" + reason.replaceAll("[^\\w.-]", "_") + ".txt";
    try {
      processingEnv
          .getFiler()
          .createResource(StandardLocation.SOURCE_OUTPUT, "", name)
          .openWriter()
          .close();
    } catch (IOException failure) {
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR, Message.CANNOT_WRITE.at(null, name, failure).render());
    }
  }
}
