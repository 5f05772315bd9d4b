package dev.clause.processor.compile;

import dev.clause.processor.analysis.values.Host;
import dev.clause.processor.assemble.ClassChecker;
import dev.clause.processor.emit.DispatcherWriter;
import dev.clause.processor.model.CheckedClass;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.Signature;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.read.SourceCode;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Severities;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.suggest.Suggester;
import dev.clause.processor.suggest.Suggestions;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.TypeWorld;
import dev.clause.processor.types.UnresolvedType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Takes a class through every stage. That has no effects and throws nothing, so it can be repeated
 * in a later round or after each edit. An instance must not outlive the compiler's elements.
 */
public final class ClassCompiler {
  /** How far to go. */
  public enum Goal {
    FINDINGS,
    SOURCE,
    /**
     * Source that checks, when its class is loaded, that no record's components have changed
     * places.
     */
    SELF_CHECKING_SOURCE
  }

  private final TypeWorld world;
  private final SourceVersion version;
  private final Severities severities;
  private final Predicate<Element> isSource;
  private final SourceCode source;

  /** The compiler itself reports a type that is missing from an element which {@code isSource}. */
  public ClassCompiler(
      TypeWorld world,
      SourceVersion version,
      Severities severities,
      Predicate<Element> isSource,
      SourceCode source) {
    this.source = source;
    this.version = version;
    this.world = world;
    this.severities = severities;
    this.isSource = isSource;
  }

  public Compilation compile(TypeElement type, Goal goal) {
    ClassInfo owner = world.infoOf(type);
    if (version.compareTo(SourceVersion.RELEASE_17) < 0) {
      Problem problem = Message.OLD_JAVA.at(null, version.name().replace("RELEASE_", ""));
      return signaturesOnly(owner, List.of(new Finding(Site.of(type), problem)), false);
    }
    try {
      return complete(owner, goal);
    } catch (UnresolvedType missing) {
      return incomplete(owner, missing).lacking(missing);
    } catch (RuntimeException | StackOverflowError | AssertionError fault) {
      return failed(owner, fault);
    }
  }

  private Compilation complete(ClassInfo owner, Goal goal) {
    CheckedClass checked = check(owner);
    List<Finding> findings = new ArrayList<>(checked.findings());
    boolean unsettled =
        findings.stream()
            .map(finding -> finding.problem().key())
            .anyMatch(
                key ->
                    key == Key.UNKNOWN
                        || key == Key.ACCESS
                        || (key.isMistake() && checked.guessesTypes()));
    Host host = new CompilerHost(world, isSource);
    for (CheckedFunction function : checked.functions()) {
      findings.addAll(Coverage.of(function, host, severities));
      findings.addAll(NullFindings.of(function, host, isSource));
    }
    return new Compilation(
        owner,
        checked.qualifiedName(),
        checked.isPublic(),
        goal == Goal.FINDINGS ? null : sourceOf(checked, goal),
        findings,
        unsettled,
        checked.meanings(),
        goal == Goal.FINDINGS ? headCalls(checked) : List.of());
  }

  private static List<Compilation.HeadCall> headCalls(CheckedClass checked) {
    return checked.functions().stream()
        .filter(CheckedFunction::hasHead)
        .map(
            function -> {
              Signature signature = function.signature();
              return new Compilation.HeadCall(
                  function.site(),
                  checked.dispatcherName(),
                  (signature.result().isVoid() ? "" : "return ")
                      + signature.forwardingCall(checked.dispatcherName())
                      + ";");
            })
        .toList();
  }

  /** The annotations of a class that hold text in Clause's language. */
  public List<Site> sitesOf(TypeElement type) {
    TypeWorld lenient = world.lenient();
    return new ClassReader(lenient).read(lenient.infoOf(type), source).sites();
  }

  /** What may be written at an offset in the text of one member of an annotation. */
  public Suggestions suggest(Site site, Source text, int offset) {
    try {
      ClassInfo owner = world.infoOf(ClassReader.classOf(site.element()));
      return Suggester.at(new ClassReader(world).read(owner, source), site, text, offset);
    } catch (UnresolvedType reportedByTheCompiler) {
      return new Suggestions(text.whole(), List.of());
    }
  }

  private CheckedClass check(ClassInfo owner) {
    return ClassChecker.check(new ClassReader(owner.world()).read(owner, source));
  }

  private static @Nullable String sourceOf(CheckedClass checked, Goal goal) {
    return checked.functions().isEmpty()
        ? null
        : DispatcherWriter.write(checked, goal == Goal.SELF_CHECKING_SOURCE);
  }

  private Compilation incomplete(ClassInfo owner, UnresolvedType missing) {
    TypeElement user = ClassReader.classOf(missing.user());
    Problem problem =
        Message.UNRESOLVED_TYPE.at(
            null, String.valueOf(missing.getMessage()), user.getQualifiedName());
    return signaturesOnly(
        owner,
        isSource.test(user) ? List.of() : List.of(new Finding(Site.of(owner.element()), problem)),
        true);
  }

  private Compilation failed(ClassInfo owner, Throwable fault) {
    // A frame in the JDK, such as that of a null check, would say nothing of where the fault is.
    String what =
        fault
            + Stream.of(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.clause."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    Problem problem = Message.INTERNAL_FAULT.at(null, owner.nestedName(), what);
    return signaturesOnly(owner, List.of(new Finding(Site.of(owner.element()), problem)), false);
  }

  /** A dispatcher that only spares its callers follow-on errors, if even that can be made. */
  private Compilation signaturesOnly(ClassInfo owner, List<Finding> findings, boolean unsettled) {
    try {
      CheckedClass checked = check(world.lenient().infoOf(owner.element())).broken();
      return new Compilation(
          owner,
          checked.qualifiedName(),
          checked.isPublic(),
          sourceOf(checked, Goal.SOURCE),
          findings,
          unsettled,
          List.of(),
          List.of());
    } catch (RuntimeException | StackOverflowError | AssertionError alreadyReported) {
      return new Compilation(owner, "", false, null, findings, unsettled, List.of(), List.of());
    }
  }

  /** The simple name of a class's dispatcher, unless an annotation gives another. */
  public static String usualDispatcherOf(ClassInfo owner) {
    return ClassChecker.usualName(owner);
  }
}
