package dev.clause.processor;

import com.google.auto.service.AutoService;
import dev.clause.processor.compile.ClassCompiler;
import dev.clause.processor.compile.Compilation;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.read.Fingerprint;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Reporter;
import dev.clause.processor.report.Severities;
import dev.clause.processor.report.Site;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Lazy;
import dev.clause.processor.types.TypeWorld;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Checks each class that has clauses, and generates its dispatcher. */
@AutoService(Processor.class)
public final class ClauseProcessor extends AbstractProcessor {
  private final RoundPolicy policy = new RoundPolicy();
  private final Set<String> sources = new HashSet<>();
  private final Lazy<Severities> severities =
      new Lazy<>(() -> new Severities(processingEnv.getOptions()));
  private final Lazy<Reporter> reporter =
      new Lazy<>(() -> new Reporter(processingEnv, severities.get()));
  private final Lazy<DispatcherFiles> files =
      new Lazy<>(() -> new DispatcherFiles(processingEnv.getFiler()));

  /** The compiler calls this. */
  public ClauseProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(
        Annotations.CLAUSE,
        Annotations.CLAUSES,
        Annotations.HEAD,
        Annotations.DEFAULT,
        Annotations.GUARD,
        Annotations.DISPATCHER,
        Annotations.GENERATED);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Severities.OPTIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // Unclaimed annotations would be a warning under -Xlint:all, and no other processor wants these.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      sources.add(root.getQualifiedName().toString());
      // An IDE compiles the dispatcher of its last build along with the class that it came from.
      if (Annotations.find(root, Annotations.GENERATED).isEmpty()) {
        files.get().noteSource(root.getQualifiedName().toString());
      }
    }
    Reporter reporter = this.reporter.get();
    TypeWorld world = new TypeWorld(processingEnv.getElementUtils(), processingEnv.getTypeUtils());
    ClassCompiler compiler = new ClassCompiler(world, severities.get(), this::isSource);
    List<Compilation> compilations = new ArrayList<>();
    for (ClassInfo owner : classesOf(annotations, round, world)) {
      compilations.add(
          compiler.compile(
              owner.element(),
              files.get().isWrittenFor(owner)
                  ? ClassCompiler.Goal.FINDINGS
                  : ClassCompiler.Goal.SOURCE));
    }
    for (Compilation compilation : compilations) {
      boolean waits = policy.waits(compilation, round);
      List<Finding> findings = new ArrayList<>(compilation.findings());
      files
          .get()
          .store(compilation, waits)
          .ifPresent(
              problem ->
                  findings.add(new Finding(Site.of(compilation.owner().element()), problem)));
      policy.settle(compilation, waits, findings, round).forEach(reporter::report);
    }
    checkEarlierDispatchers(round, world);
    return true;
  }

  private void checkEarlierDispatchers(RoundEnvironment round, TypeWorld world) {
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      if (!files.get().isTaken(root.getQualifiedName().toString())) {
        Fingerprint.check(world.infoOf(root)).ifPresent(reporter.get()::report);
      }
    }
  }

  /**
   * This round's annotated classes and the postponed ones, in an order that every compiler gives.
   */
  private Collection<ClassInfo> classesOf(
      Set<? extends TypeElement> annotations, RoundEnvironment round, TypeWorld world) {
    SortedMap<String, ClassInfo> classes = new TreeMap<>();
    for (TypeElement annotation : annotations) {
      for (Element annotated : round.getElementsAnnotatedWith(annotation)) {
        ClassInfo owner = world.infoOf(ClassReader.classOf(annotated));
        if (!annotation.getQualifiedName().contentEquals(Annotations.GENERATED)) {
          classes.put(owner.qualifiedName(), owner);
        }
      }
    }
    policy
        .takeDue(round)
        .forEach(name -> world.find(name).ifPresent(owner -> classes.put(name, owner)));
    return classes.values();
  }

  private boolean isSource(@Nullable Element element) {
    return element != null
        && ((element instanceof TypeElement type
                && sources.contains(type.getQualifiedName().toString()))
            || isSource(element.getEnclosingElement()));
  }
}
