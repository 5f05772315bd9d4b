package dev.clause.processor.assemble;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Side;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.CheckedFunction.Outcome;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.model.NamedTerm;
import dev.clause.processor.model.Signature;
import dev.clause.processor.model.WrittenSide;
import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.report.Excerpt;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.resolve.ClauseNotation;
import dev.clause.processor.resolve.Gathered;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Result;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.ClauseInference;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the clauses of one function against its signature, given or inferred. */
final class FunctionChecker {

  private final ClassScope scope;
  private final Grouping.Group group;
  private final @Nullable MemberInfo head;
  private final @Nullable ArgumentInference inferred;
  private final Site site;
  private final List<Finding> findings = new ArrayList<>();

  private final List<ClauseChecker> clauses = new ArrayList<>();
  private final Set<MemberInfo> faulty = new HashSet<>();
  private final Set<MemberInfo> used = new LinkedHashSet<>();
  private final List<Meaning.At> meanings = new ArrayList<>();
  private List<String> subjectTexts = List.of();
  private boolean needsReceiver;

  FunctionChecker(ClassScope scope, Grouping.Group group) {
    this.scope = scope;
    this.group = group;
    AnnotatedClass.Method method = group.head();
    this.head = method == null ? null : method.member();
    this.inferred = method == null ? new ArgumentInference(scope, group) : null;
    this.site =
        method == null
            ? group.clauses().get(0).written().site()
            : Objects.requireNonNull(method.head()).site();
  }

  List<Finding> findings() {
    return findings;
  }

  List<Meaning.At> meanings() {
    return meanings;
  }

  CheckedFunction check(boolean disputed) {
    scope.startFunction();

    List<Signature.Parameter> parameters =
        inferred != null ? inferred.parameters() : headParameters();
    List<Term> subjects = subjects(parameters);
    if (subjects == null) {
      subjects = List.of();
    } else if (group.clauses().size() > Row.MAX_PER_FUNCTION) {
      report(
          Message.TOO_MANY_CLAUSES.at(
              null, nameAndArity(), group.clauses().size(), Row.MAX_PER_FUNCTION));
    } else if (group.clauses().isEmpty() && !disputed) {
      report(Message.HEAD_WITHOUT_CLAUSES.at(null, nameAndArity()));
    } else {
      lowerClauses(subjects);
    }
    JavaType result = head != null ? head.type() : inferredResult();
    List<JavaType> thrown = head != null ? head.thrownTypes() : inferredThrows();
    List<Row> rows = new ArrayList<>();
    List<CheckedFunction.Answer> answers = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      ClauseChecker clause = clauses.get(i);
      if (!clause.clause().method().equals(head)) {
        checkMethod(clause, result, thrown);
      }
      for (Gathered.Thrown each : clause.context().gathered.thrown()) {
        undeclared(each, thrown).ifPresent(clause.problems()::add);
      }
      clause.problems().forEach(problem -> findings.add(clause.clause().finding(problem)));
      for (ClauseChecker.Way way : clause.ways()) {
        List<Side> sides = new ArrayList<>();
        for (Side side : way.branch().sides()) {
          sides.add(new Side(((WrittenSide) side.place()).in(i), side.matches(), side.rivals()));
        }
        rows.add(new Row(i, rows.size(), way.condition(), sides));
        Outcome outcome =
            way.callee() == null ? null : ResultFit.outcome(way.callee().result(), result);
        answers.add(
            outcome == null
                ? way.answer()
                : new CheckedFunction.Answer(way.answer().value(), outcome));
      }
    }
    boolean broken =
        disputed || findings.stream().anyMatch(finding -> finding.problem().key().isMistake());
    List<JavaType.Variable> variables =
        inferred != null
            ? inferred.typeParameters()
            : Objects.requireNonNull(head).typeParameters();
    AnnotatedClass.Head annotation = group.head() == null ? null : group.head().head();
    CheckedFunction function =
        new CheckedFunction(
            signature(
                variables,
                broken && head == null ? untyped(parameters) : parameters,
                result,
                thrown,
                answers),
            subjects,
            subjectTexts,
            site,
            head != null,
            annotation != null && annotation.total(),
            false,
            clauses.stream().map(FunctionChecker::summary).toList(),
            rows,
            answers,
            used,
            new ClauseNotation(
                scope,
                group.clauses().stream()
                    .map(ParsedClause::patterns)
                    .filter(Objects::nonNull)
                    .flatMap(List::stream)
                    .toList()));
    return broken ? function.broken() : function;
  }

  private String nameAndArity() {
    return group.name() + "/" + (head == null ? group.arity() : head.arity());
  }

  private void report(Problem problem) {
    findings.add(new Finding(site, problem));
  }

  private List<Signature.Parameter> headParameters() {
    AnnotatedClass.Method method = Objects.requireNonNull(group.head());
    MemberInfo member = method.member();
    List<JavaType> types = member.parameterTypes();
    List<JavaType> mentioned = new ArrayList<>(types);
    mentioned.add(member.type());
    mentioned.addAll(member.thrownTypes());
    mentioned.stream()
        .map(scope.reach()::hiddenClassIn)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(hidden -> report(scope.hidden(hidden, null)));
    Map<Integer, Signature.DefaultValue> defaults = new HashMap<>();
    for (AnnotatedClass.Default written : method.defaults()) {
      Context context = new Context(scope, types, null);
      JavaType type = types.get(written.position());
      try {
        defaults.put(written.position(), new Defaults(context).resolve(written.value(), type));
      } catch (Mistake mistake) {
        findings.add(new Finding(written.site(), mistake.problem()));
        defaults.put(written.position(), new Signature.DefaultValue.Empty(type));
      }
      adopt(context.gathered, written.site());
      context
          .gathered
          .warnings()
          .forEach(warning -> findings.add(new Finding(written.site(), warning)));
    }
    List<String> names = member.parameterNames();
    return IntStream.range(0, types.size())
        .mapToObj(i -> new Signature.Parameter(names.get(i), types.get(i), defaults.get(i)))
        .toList();
  }

  /** Null if the head's {@code match} has a mistake. */
  private @Nullable List<Term> subjects(List<Signature.Parameter> parameters) {
    AnnotatedClass.Head annotation = group.head() == null ? null : group.head().head();
    if (head == null || annotation == null || annotation.match() == null) {
      return Signature.argumentsOf(parameters);
    }
    Context context = new Context(scope, head.parameterTypes(), head);
    try {
      List<NamedTerm> subjects = MatchedSubjects.of(annotation.match(), head, context);
      subjectTexts = subjects.stream().map(NamedTerm::name).toList();
      context.gathered.warnings().forEach(this::report);
      context
          .gathered
          .thrown()
          .forEach(each -> undeclared(each, head.thrownTypes()).ifPresent(this::report));
      return subjects.stream().map(NamedTerm::term).toList();
    } catch (Mistake mistake) {
      report(mistake.problem());
      return null;
    } finally {
      adopt(context.gathered, site);
    }
  }

  private void lowerClauses(List<Term> arguments) {
    List<Meaning> ofMatch = meanings.stream().map(Meaning.At::meaning).toList();
    boolean headIsHidden =
        findings.stream().anyMatch(finding -> finding.problem().key() == Key.ACCESS);
    for (ParsedClause clause : headIsHidden ? List.<ParsedClause>of() : group.clauses()) {
      ClauseChecker checker = new ClauseChecker(scope, clause, head);
      List<Pattern> patterns =
          head != null && clause.matchesAnySubjects()
              ? Collections.nCopies(arguments.size(), new Pattern.Wildcard(clause.span()))
              : clause.patterns();
      patterns = patterns == null ? null : scope.padded(patterns, arguments.size(), clause.span());
      if (patterns != null && patterns.size() != arguments.size()) {
        checker.problems().add(wrongArity(clause, patterns, arguments.size()));
      } else if (patterns != null) {
        checker.check(patterns, arguments, inference -> hint(inference, clause.method()));
      }
      List<Meaning> own = checker.context().gathered.meanings();
      if (!checker.hasMistakes()) {
        checker.problems().addAll(LibraryTraps.ofOneOfs(own, ofMatch));
        (head == null ? LibraryTraps.ofBean(scope.owner(), clause, own) : Optional.<Problem>empty())
            .ifPresent(checker.problems()::add);
      }
      clauses.add(checker);
      used.add(clause.method());
      adopt(checker.context().gathered, clause.written().site());
    }
  }

  private void adopt(Gathered gathered, Site from) {
    for (Meaning meaning : gathered.meanings()) {
      meanings.add(new Meaning.At(from, meaning));
    }
    used.addAll(gathered.used());
    needsReceiver |= gathered.needsReceiver();
  }

  private Problem wrongArity(ParsedClause clause, List<Pattern> patterns, int arity) {
    Pattern only = patterns.size() == 1 ? patterns.get(0) : null;
    return (only instanceof Pattern.Tuple ? Message.TUPLE_FOR_ARGUMENTS : Message.CLAUSE_ARITY)
        .at(
            clause.span(),
            nameAndArity(),
            Message.count(arity, head == null || head.arity() == arity ? "argument" : "subject"),
            Message.count(patterns.size(), "pattern"));
  }

  private void hint(ClauseInference inference, MemberInfo method) {
    if (method.typeParameters().isEmpty()) {
      return;
    }
    List<JavaType> allowed = head == null ? List.of() : head.thrownTypes();
    JavaType exception =
        allowed.isEmpty() ? scope.world().of(RuntimeException.class) : allowed.get(0);
    method.thrownTypes().forEach(thrown -> inference.want(thrown, exception));
    if (head != null) {
      ResultFit.hint(inference, method.type(), head.type());
    } else if (inferred != null) {
      inferred.hint(inference, method);
    }
  }

  private JavaType inferredResult() {
    List<JavaType> returned = new ArrayList<>();
    clauses.forEach(clause -> clause.callees().forEach(callee -> returned.add(callee.result())));
    for (ParsedClause clause : group.clauses()) {
      if (clause.method().typeParameters().isEmpty()) {
        returned.add(clause.method().type());
      }
    }
    return scope
        .reach()
        .nameable(ResultFit.infer(returned.stream().distinct().toList(), scope.world()));
  }

  private List<JavaType> inferredThrows() {
    Set<JavaType> all = new LinkedHashSet<>();
    for (ClauseChecker clause : clauses) {
      clause.callees().forEach(callee -> all.addAll(callee.thrown()));
      clause.context().gathered.thrown().forEach(thrown -> all.add(thrown.exception()));
    }
    return all.stream().map(scope.reach()::nameable).distinct().toList();
  }

  /** What is wrong with a method is said once, however many clauses it has. */
  private void checkMethod(ClauseChecker clause, JavaType result, List<JavaType> thrown) {
    MemberInfo method = clause.clause().method();
    Span span = clause.clause().span();
    List<Problem> problems = new ArrayList<>();
    List<JavaType> named = new ArrayList<>(method.parameterTypes());
    if (method.isPrivate()) {
      named.add(method.type());
    }
    for (JavaType type : clause.hasMistakes() ? List.<JavaType>of() : named) {
      ClassInfo hidden = scope.reach().hiddenClassIn(type);
      if (hidden != null) {
        problems.add(scope.hidden(hidden, span));
        break;
      }
    }
    Callee callee = clause.callees().isEmpty() ? null : clause.callees().get(0);
    if (callee != null || method.typeParameters().isEmpty()) {
      List<JavaType> results =
          callee == null
              ? List.of(method.type())
              : clause.callees().stream().map(Callee::result).toList();
      for (JavaType type : results) {
        if (ResultFit.outcome(type, result) == null) {
          problems.add(Message.WRONG_RESULT.at(span, method.name(), type, nameAndArity(), result));
          break;
        }
      }
      for (JavaType exception : callee == null ? method.thrownTypes() : callee.thrown()) {
        undeclared(new Gathered.Thrown(exception, method.name(), span), thrown)
            .ifPresent(problems::add);
      }
    }
    if (!problems.isEmpty() && faulty.add(method)) {
      clause.problems().addAll(problems);
    }
  }

  private Optional<Problem> undeclared(Gathered.Thrown thrown, List<JavaType> declared) {
    JavaType exception = thrown.exception();
    if (!Conversions.isChecked(exception)
        || declared.stream().anyMatch(type -> Generics.isSubtype(exception, type))) {
      return Optional.empty();
    }
    return Optional.of(
        Message.UNDECLARED_EXCEPTION.at(thrown.span(), thrown.member(), exception, nameAndArity()));
  }

  /** Broken clauses are poor evidence, so callers may pass anything. */
  private List<Signature.Parameter> untyped(List<Signature.Parameter> parameters) {
    return parameters.stream()
        .map(p -> new Signature.Parameter(p.name(), scope.world().object(), null))
        .toList();
  }

  private Signature signature(
      List<JavaType.Variable> own,
      List<Signature.Parameter> parameters,
      JavaType result,
      List<JavaType> thrown,
      List<CheckedFunction.Answer> answers) {
    List<MemberInfo> methods = group.clauses().stream().map(ParsedClause::method).toList();
    boolean instance =
        needsReceiver
            || (head != null && !head.isStatic())
            || methods.stream().anyMatch(m -> !m.isStatic());
    List<JavaType.Variable> variables = new ArrayList<>();
    for (JavaType.Declared at = scope.owner().generic(); instance && at != null; at = at.outer()) {
      variables.addAll(0, at.info().typeParameters());
    }
    variables.addAll(own);
    return new Signature(
        group.name(),
        head != null ? head.isPublic() : methods.stream().anyMatch(MemberInfo::isPublic),
        variables,
        instance ? scope.owner().generic() : null,
        parameters,
        head != null && head.isVarArgs(),
        result,
        thrown,
        !ResultFit.isTail(result)
            && (methods.stream().anyMatch(method -> ResultFit.isTail(method.type()))
                || answers.stream().anyMatch(answer -> answer.outcome() == Outcome.TAIL)));
  }

  private static CheckedFunction.Clause summary(ClauseChecker checker) {
    ParsedClause clause = checker.clause();
    Map<String, Term> variables = new TreeMap<>();
    for (ClauseChecker.Way way : checker.ways()) {
      way.branch()
          .bindings()
          .forEach((name, binding) -> variables.putIfAbsent(name, binding.value()));
    }
    Result written = clause.result();
    String result = written == null ? "" : Excerpt.oneLine("-> " + written.span().text(), 80);
    return new CheckedFunction.Clause(
        written == null ? clause.method().name() : result,
        clause.text(),
        clause.written().site(),
        clause.span(),
        clause.guards().isEmpty() ? null : clause.guards().get(clause.guards().size() - 1).span(),
        Formula.any(checker.ways().stream().map(ClauseChecker.Way::patterns).toList()),
        variables,
        checker.fragileReads(),
        () -> Explanations.of(clause, checker.context().origins, checker.trails(), result));
  }
}
