package dev.clause.processor.assemble;

import dev.clause.processor.model.CheckedClass;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.model.Signature;
import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.read.Annotations;
import dev.clause.processor.read.Fingerprint;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Checks one annotated class: each function, and that they fit on one dispatcher. */
public final class ClassChecker {
  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "toString()",
          "hashCode()",
          "equals(java.lang.Object)",
          "getClass()",
          "clone()",
          "finalize()",
          "notify()",
          "notifyAll()",
          "wait()",
          "wait(long)",
          "wait(long,int)");
  private static final Set<String> RESTRICTED_NAMES =
      Set.of("var", "yield", "record", "sealed", "permits");

  private final AnnotatedClass annotated;
  private final ClassInfo owner;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<String> signatures = new HashSet<>(OBJECT_METHODS);

  private ClassChecker(AnnotatedClass annotated) {
    this.annotated = annotated;
    this.owner = annotated.owner();
  }

  public static CheckedClass check(AnnotatedClass annotated) {
    return new ClassChecker(annotated).check(false);
  }

  /**
   * Checks as far as it can a class in which a clause is half typed. Only its meanings are of use.
   */
  public static List<Meaning.At> draft(AnnotatedClass annotated) {
    return new ClassChecker(annotated).check(true).meanings();
  }

  private CheckedClass check(boolean isDraft) {
    ClassScope scope = new ClassScope(annotated, isDraft);
    List<Meaning.At> meanings = new ArrayList<>();
    annotated.methods().forEach(this::checkStrayAnnotations);
    annotated.methods().forEach(this::checkOverriding);
    Grouping grouping = new Grouping(annotated, findings);
    boolean hidden =
        scope.reach().hiddenClassIn(owner.erased()) != null && !grouping.groups().isEmpty();
    if (hidden) {
      findings.add(new Finding(annotated.site(), scope.hidden(owner, null)));
    }
    List<CheckedFunction> functions = new ArrayList<>();
    for (Grouping.Group group : grouping.groups()) {
      FunctionChecker checker = new FunctionChecker(scope, group);
      CheckedFunction function = checker.check(hidden || grouping.isDisputed(group));
      checker.findings().stream()
          .filter(f -> !hidden || (f.problem().key() != Key.ACCESS && !owner.isCompact()))
          .forEach(findings::add);
      functions.add(function);
      meanings.addAll(checker.meanings());
    }
    String dispatcher = dispatcherName();
    findings.addAll(HeadBodies.check(annotated.source(), dispatcher, functions));
    return new CheckedClass(
        owner,
        dispatcher,
        annotated.redact(),
        annotated.isPackagePrivate(),
        Annotations.usesJSpecify(owner),
        scope.reliedOn(),
        Fingerprint.of(scope.reliedOn()),
        withoutClashes(functions),
        findings,
        meanings,
        scope.imports().hasGuessed());
  }

  private void checkStrayAnnotations(AnnotatedClass.Method method) {
    MemberInfo member = method.member();
    if (method.head() == null) {
      for (AnnotatedClass.Default stray : method.defaults()) {
        findings.add(
            new Finding(
                stray.site(),
                Message.DEFAULT_WITHOUT_HEAD.at(stray.value().whole(), member.name())));
      }
    }
    if (method.guard() != null && !member.type().equals(owner.world().primitive("boolean"))) {
      findings.add(
          new Finding(method.guard(), Message.GUARD_RESULT.at(null, member.name(), member.type())));
    }
  }

  /** Clause methods have small names, which a subclass easily takes by chance. */
  private void checkOverriding(AnnotatedClass.Method method) {
    MemberInfo member = method.member();
    Site site = method.clauses().isEmpty() ? method.guard() : method.clauses().get(0).site();
    if (site == null || member.isStatic() || member.isAnnotated("java.lang.Override")) {
      return;
    }
    for (ClassInfo ancestor : owner.ancestry()) {
      for (MemberInfo other :
          ancestor.equals(owner) || ancestor.isPlatformClass()
              ? List.<MemberInfo>of()
              : ancestor.membersNamed(member.name())) {
        boolean isGuard = other.isAnnotated(Annotations.GUARD);
        if ((isGuard
                || other.isAnnotated(Annotations.CLAUSE)
                || other.isAnnotated(Annotations.CLAUSE_LIST))
            && member.overrides(other)) {
          findings.add(
              new Finding(
                  site,
                  Message.ACCIDENTAL_OVERRIDE.at(
                      null, member.name(), ancestor.simpleName(), isGuard ? "guard" : "clause")));
          return;
        }
      }
    }
  }

  /** The name of a class's dispatcher unless an annotation gives another. */
  public static String usualName(ClassInfo owner) {
    return owner.nestedName().replace('.', '_') + "Dispatcher";
  }

  private String dispatcherName() {
    Source given = annotated.dispatcherName();
    if (given == null) {
      return usualName(owner);
    }
    String name = given.text();
    if (!SourceVersion.isName(name, SourceVersion.RELEASE_17)
        || name.contains(".")
        || RESTRICTED_NAMES.contains(name)) {
      findings.add(
          new Finding(annotated.site(), Message.BAD_NAME.at(given.whole(), name, "class")));
      return usualName(owner);
    }
    return name;
  }

  /** Functions take their own signatures first, so that a clash is blamed on what is derived. */
  private List<CheckedFunction> withoutClashes(List<CheckedFunction> functions) {
    List<CheckedFunction> distinct = new ArrayList<>();
    for (CheckedFunction function : functions) {
      if (claim(function, function.signature().name(), List.of())) {
        distinct.add(function);
      }
    }
    distinct.replaceAll(
        function -> {
          Signature signature = function.signature();
          boolean free =
              (!signature.hasTail() || claim(function, signature.name() + "Tail", List.of()))
                  && signature.omissions().stream()
                      .allMatch(omitted -> claim(function, signature.name(), omitted));
          return free ? function : function.broken().withSignature(signature.withoutExtras());
        });
    return distinct;
  }

  private boolean claim(CheckedFunction function, String name, List<Integer> omitted) {
    Signature signature = function.signature();
    List<JavaType> types = new ArrayList<>();
    Optional.ofNullable(signature.receiver()).ifPresent(types::add);
    for (int i = 0; i < signature.parameters().size(); i++) {
      if (!omitted.contains(i)) {
        types.add(signature.parameters().get(i).type());
      }
    }
    if (signatures.add(
        types.stream()
            .map(ClassChecker::erasure)
            .collect(Collectors.joining(",", name + "(", ")")))) {
      return true;
    }
    String shown =
        types.stream().map(JavaType::toString).collect(Collectors.joining(", ", name + "(", ")"));
    findings.add(
        new Finding(
            function.site(), Message.METHOD_CLASH.at(null, shown, signature.nameAndArity())));
    return false;
  }

  private static String erasure(JavaType type) {
    if (type instanceof JavaType.ArrayOf array) {
      return erasure(array.component()) + "[]";
    }
    return type.isPrimitive() ? type.toString() : Generics.erasure(type).info().qualifiedName();
  }
}
