package dev.clause.processor;

import com.google.auto.service.AutoService;
import dev.clause.processor.compile.ClassCompiler;
import dev.clause.processor.compile.Compilation;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.read.Fingerprint;
import dev.clause.processor.read.JavacSourceCode;
import dev.clause.processor.read.SourceCode;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Reporter;
import dev.clause.processor.report.Severities;
import dev.clause.processor.report.Site;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Lazy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Checks each class that has clauses, and generates its dispatcher. */
@AutoService(Processor.class)
public final class ClauseProcessor extends AbstractProcessor {
  private final RoundPolicy policy = new RoundPolicy();
  private final Set<String> sources = new HashSet<>();
  private boolean severalModules;
  private final Lazy<Severities> severities =
      new Lazy<>(() -> new Severities(processingEnv.getOptions()));
  private final Lazy<Reporter> reporter =
      new Lazy<>(() -> new Reporter(processingEnv, severities.get()));
  private final Lazy<SourceCode> sourceCode = new Lazy<>(() -> SourceCode.of(processingEnv));

  private final Lazy<DispatcherFiles> files =
      new Lazy<>(() -> new DispatcherFiles(processingEnv.getFiler()));

  /** The compiler calls this. */
  public ClauseProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(
        Annotations.CLAUSE,
        Annotations.CLAUSE_LIST,
        Annotations.TABLE,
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
    severalModules |= WorldPerRound.hasSeveralModules(processingEnv, round);
    WorldPerRound worlds = new WorldPerRound(processingEnv, severalModules);
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      sources.add(root.getQualifiedName().toString());
      files
          .get()
          .noteSource(
              worlds.keyOf(root), Annotations.find(root, Annotations.GENERATED).isPresent());
    }
    Map<ClassKey, Compilation> compilations = new LinkedHashMap<>();
    classesOf(annotations, round, worlds)
        .forEach((key, type) -> compilations.put(key, compile(key, type, worlds)));
    boolean allWait = policy.allWait(worlds);
    Reporter out = reporter.get();
    compilations.forEach(
        (key, compilation) -> {
          boolean waits = allWait || policy.waits(compilation, round);
          List<Finding> findings = new ArrayList<>(findingsOf(compilation));
          files
              .get()
              .store(key, compilation, waits)
              .ifPresent(
                  problem ->
                      findings.add(new Finding(Site.of(compilation.owner().element()), problem)));
          policy.settle(key, waits, findings, round).forEach(out::report);
        });
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      ClassKey key = worlds.keyOf(root);
      if (files.get().isLeftOver(key)) {
        Fingerprint.check(worlds.of(key).infoOf(root)).ifPresent(out::report);
      }
    }
    return true;
  }

  /**
   * Gradle passes an unchanged class as its class file. One with only guard methods has had its
   * findings.
   */
  private List<Finding> findingsOf(Compilation compilation) {
    ClassInfo owner = compilation.owner();
    if (!BuildModeProcessor.isGradles(processingEnv)
        || !(sourceCode.get() instanceof JavacSourceCode source)
        || source.importsOf(owner.element()) != null) {
      return compilation.findings();
    }
    return compilation.source() == null
        ? List.of()
        : List.of(
            new Finding(
                Site.of(owner.element()), Message.NOT_FROM_SOURCE.at(null, owner.nestedName())));
  }

  private Compilation compile(ClassKey key, TypeElement type, WorldPerRound worlds) {
    // Eclipse's builder does not rebuild for a new order of a record's components, so its
    // dispatchers look for one.
    boolean inEclipse =
        processingEnv.getClass().getName().startsWith("org.eclipse.jdt.internal.apt.pluggable.");
    ClassCompiler.Goal goal =
        files.get().isWrittenFor(key)
            ? ClassCompiler.Goal.FINDINGS
            : inEclipse ? ClassCompiler.Goal.SELF_CHECKING_SOURCE : ClassCompiler.Goal.SOURCE;
    return new ClassCompiler(
            worlds.of(key),
            processingEnv.getSourceVersion(),
            severities.get(),
            this::isSource,
            sourceCode.get())
        .compile(type, goal);
  }

  /**
   * This round's annotated classes and the postponed ones, in an order that every compiler gives.
   */
  private SortedMap<ClassKey, TypeElement> classesOf(
      Set<? extends TypeElement> annotations, RoundEnvironment round, WorldPerRound worlds) {
    SortedMap<ClassKey, TypeElement> classes = new TreeMap<>();
    for (TypeElement annotation : annotations) {
      // In a module that does not require ours, the annotation is an error that the compiler
      // reports.
      if (annotation.getKind() == ElementKind.ANNOTATION_TYPE
          && !annotation.getQualifiedName().contentEquals(Annotations.GENERATED)) {
        for (Element annotated : round.getElementsAnnotatedWith(annotation)) {
          classes.put(worlds.keyOf(ClassReader.classOf(annotated)), ClassReader.classOf(annotated));
        }
      }
    }
    policy
        .start(round)
        .forEach(
            key ->
                worlds
                    .of(key)
                    .find(key.name())
                    .ifPresent(owner -> classes.put(key, owner.element())));
    return classes;
  }

  private boolean isSource(@Nullable Element element) {
    return element != null
        && ((element instanceof TypeElement type
                && sources.contains(type.getQualifiedName().toString()))
            || isSource(element.getEnclosingElement()));
  }
}
