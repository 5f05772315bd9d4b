package dev.clause.processor.assemble;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.lower.expressions.Results;
import dev.clause.processor.lower.guards.GuardLowering;
import dev.clause.processor.lower.patterns.PatternLowering;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.FragileRead;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.model.NamedTerm;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.report.Spelling;
import dev.clause.processor.resolve.Callees;
import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Result;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.terms.ParameterFit;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.ClauseInference;
import dev.clause.processor.types.CommonSupertype;
import dev.clause.processor.types.JavaText;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.Subtypes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Checks one clause against its function's arguments, and lowers it. */
final class ClauseChecker {
  /** One way for the clause to match, and what follows: the call of its method, or its result. */
  record Way(
      Formula patterns,
      Formula condition,
      @Nullable Callee callee,
      CheckedFunction.Answer answer,
      Branch branch) {}

  private final ParsedClause clause;
  private final MemberInfo method;
  private final @Nullable MemberInfo head;
  private final Context context;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final List<Way> ways = new ArrayList<>();
  private final List<FragileRead> fragileReads = new ArrayList<>();
  private final List<Explanations.Trail> trails = new ArrayList<>();

  ClauseChecker(ClassScope scope, ParsedClause clause, @Nullable MemberInfo head) {
    this.clause = clause;
    this.method = clause.method();
    this.head = head;
    List<JavaType> named = new ArrayList<>(method.parameterTypes());
    if (clause.result() != null) {
      named.add(method.type());
    }
    this.context = new Context(scope, named, head);
    problems.addAll(clause.problems());
  }

  ParsedClause clause() {
    return clause;
  }

  Context context() {
    return context;
  }

  List<Way> ways() {
    return ways;
  }

  List<Callee> callees() {
    List<Callee> callees = new ArrayList<>();
    for (Way way : ways) {
      if (way.callee != null) {
        callees.add(way.callee);
      }
    }
    return callees;
  }

  Set<Problem> problems() {
    return problems;
  }

  boolean hasMistakes() {
    return !problems.isEmpty() && problems.stream().anyMatch(problem -> problem.key().isMistake());
  }

  void check(List<Pattern> patterns, List<Term> subjects, Consumer<ClauseInference> hints) {
    Result result = clause.result();
    List<Expression> uses = new ArrayList<>(clause.guards());
    if (result != null) {
      uses.add(result.value());
    }
    boolean callsMethod = !method.equals(head);
    Variables variables =
        new Variables(
            patterns,
            uses,
            callsMethod ? method : null,
            head == null ? List.of() : head.parameterNames());
    PatternLowering lowering = new PatternLowering(context, variables);
    for (Word word : variables.mentions()) {
      int position = variables.positionOf(word.text());
      context.gathered.note(
          new Meaning.OfVariable(
              word.span(),
              word.text(),
              position < 0 ? null : method.parameterElements().get(position)));
    }
    List<Branch> branches;
    try {
      branches = lowering.matchAll(patterns, subjects, Branch.START);
      for (String name : variables.fromContext()) {
        branches = lowering.takeFromContext(name, clause.span(), branches, problems::add);
      }
    } catch (Mistake tooManyAlternatives) {
      problems.add(tooManyAlternatives.problem());
      return;
    }
    List<Formula> guards = branches.stream().map(branch -> guard(variables, branch)).toList();
    List<Problem> found = context.attempts.problems(!branches.get(0).failed());
    found.forEach(problem -> problems.add(withPinMended(problem, patterns, subjects)));
    if (callsMethod) {
      checkParametersAreBound(variables, found);
    }
    for (int i = 0; i < branches.size() && !hasMistakes(); i++) {
      if (result == null) {
        invoke(variables, branches.get(i), guards.get(i), hints);
      } else {
        answer(result, variables, branches.get(i), guards.get(i), branches.size() == 1, subjects);
      }
    }
    if (!hasMistakes()) {
      problems.addAll(context.gathered.warnings());
      variables.unused().forEach(variable -> problems.add(unused(variable, patterns, subjects)));
    } else {
      // The other class of that name may well be why.
      context.gathered.warnings().stream()
          .filter(warning -> warning.message() == Message.OTHER_TYPE_IMPORTED)
          .forEach(problems::add);
    }
  }

  /**
   * A pin that comes before its variable can read the head's parameter, if that is what it binds.
   */
  private Problem withPinMended(Problem problem, List<Pattern> patterns, List<Term> subjects) {
    Span pin = problem.span();
    for (int i = 0;
        problem.message() == Message.PINNED_LATER
            && pin != null
            && head != null
            && i < patterns.size();
        i++) {
      if (patterns.get(i) instanceof Pattern.Variable later
          && pin.text().equals("^" + later.name())
          && subjects.get(i) instanceof Term.Argument argument) {
        String parameter = head.parameterNames().get(argument.index());
        boolean isHidden =
            context.fields.has(new Word(pin, parameter), false)
                || patterns.stream()
                    .flatMap(each -> each.variables().stream())
                    .anyMatch(other -> !other.equals(later) && other.name().equals(parameter));
        Span both = pin.to(later.span());
        String between =
            both.text()
                .substring(pin.text().length(), both.text().length() - later.name().length());
        if (!isHidden) {
          return Message.PINNED_ARGUMENT.at(
              both,
              later.name(),
              "^" + parameter + between + (parameter.equals(later.name()) ? "_" : later.name()));
        }
      }
    }
    return problem;
  }

  private void answer(
      Result result,
      Variables variables,
      Branch branch,
      Formula guard,
      boolean isOnlyWay,
      List<Term> subjects) {
    Formula patterns = Formula.all(branch.tests());
    try {
      Results lowering = new Results(context, variables, branch.showing(guard));
      CheckedFunction.Answer answer = ResultFit.answer(result, method.type(), lowering);
      List<NamedTerm> inputs =
          ResultInputs.of(answer.value(), branch, isOnlyWay, subjects, method.parameterNames());
      ways.add(
          new Way(
              patterns,
              Formula.all(patterns, guard),
              null,
              new CheckedFunction.Answer(answer.value(), answer.outcome(), inputs),
              branch));
    } catch (Mistake mistake) {
      problems.add(mistake.problem());
    }
  }

  private Formula guard(Variables variables, Branch branch) {
    GuardLowering lowering = new GuardLowering(context, variables, branch);
    Formula holds = lowering.guards(clause.guards());
    trails.add(new Explanations.Trail(branch.tests(), lowering.outline().parts()));
    for (FragileRead read : lowering.outline().fragileReads()) {
      fragileReads.add(
          new FragileRead(
              read.span(),
              Formula.all(Formula.all(branch.tests()), read.reached()),
              read.receivers()));
    }
    return holds;
  }

  List<FragileRead> fragileReads() {
    return fragileReads;
  }

  List<Explanations.Trail> trails() {
    return trails;
  }

  private void checkParametersAreBound(Variables variables, List<Problem> found) {
    List<String> names = method.parameterNames();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      // Erlang's `Name` has its own error, which the parameter `name` must not repeat.
      if (variables.ofParameter(i) != null
          || found.stream()
              .map(Problem::span)
              .anyMatch(
                  span ->
                      span != null && Spellings.snake(span.text()).equals(Spellings.snake(name)))) {
        continue;
      }
      List<Pattern.Variable> untaken = variables.untaken();
      List<String> candidates = untaken.stream().map(Pattern.Variable::name).toList();
      List<Pattern.Variable> unused = variables.unused();
      String meant =
          Spelling.nearest(name, candidates)
              .orElse(
                  unused.size() == 1
                      ? unused.get(0).name()
                      : untaken.size() == 1 ? candidates.get(0) : null);
      problems.add(
          meant == null
              ? Message.UNBOUND_PARAMETER.at(clause.span(), name, method.name())
              : misnamed(name, meant, variables));
    }
  }

  private Problem misnamed(String parameter, String variable, Variables variables) {
    Span span = Objects.requireNonNull(variables.spanOf(variable));
    Problem problem = Message.MISNAMED_PARAMETER.at(span, parameter, method.name(), variable);
    return variables.mentions().stream().filter(word -> word.text().equals(variable)).count() == 1
        ? problem.mendedBy(new Mend.Replace(span, parameter))
        : problem;
  }

  private void invoke(
      Variables variables, Branch branch, Formula guard, Consumer<ClauseInference> hints) {
    List<JavaType> declared = method.parameterTypes();
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      Branch.Binding binding =
          Objects.requireNonNull(branch.bindings().get(variables.ofParameter(i)));
      arguments.add(ParameterFit.passed(branch.known(binding.value()), declared.get(i)));
    }
    Callee callee = Callees.of(context.scope.owner().generic(), method, declared, arguments, hints);
    List<Formula> tests = new ArrayList<>(branch.tests());
    for (int i = 0; i < declared.size(); i++) {
      Term argument = arguments.get(i);
      JavaType parameter = callee.parameters().get(i);
      String variable = Objects.requireNonNull(variables.ofParameter(i));
      Span span = Objects.requireNonNullElse(variables.spanOf(variable), clause.span());
      Formula inferred =
          parameter.equals(declared.get(i))
              ? Formula.always()
              : ParameterFit.test(argument, parameter);
      if (inferred == null || Subtypes.areDistinct(JavaType.of(argument).boxed(), parameter)) {
        problems.add(
            Message.PARAMETER_TYPE.at(
                span, variables.parameterName(variable), declared.get(i), argument.type()));
        return;
      } else if (callee.isUnchecked(i, argument)) {
        problems.add(Message.UNCHECKED_PARAMETER.at(span, parameter, parameter.erased()));
        tests.add(TestBuilder.notNull(argument));
      }
      tests.add(inferred);
      String view =
          ResultFit.isTail(method.type()) ? viewInsteadOf(argument.unnarrowed(), parameter) : null;
      if (view != null) {
        problems.add(Message.COPIED_REST.at(span, variable, view));
      }
    }
    try {
      callee =
          Callees.spelt(
              context.scope.reach(), context.scope.owner().generic(), callee, clause.span());
    } catch (Mistake mistake) {
      problems.add(mistake.problem());
    }

    Formula patterns = Formula.all(tests);
    trails.set(ways.size(), new Explanations.Trail(tests, trails.get(ways.size()).guard()));
    if (callee.hasReceiver()) {
      arguments.add(0, context.gathered.receiver(context.scope.owner()));
    }
    ways.add(
        new Way(
            patterns,
            Formula.all(patterns, guard),
            callee,
            new CheckedFunction.Answer(
                new Term.Invocation(0, callee, arguments, callee.result()),
                CheckedFunction.Outcome.RETURNED),
            branch));
  }

  /** If a rest is copied for this parameter, the type that would take a view of it. */
  private static @Nullable String viewInsteadOf(Term argument, JavaType parameter) {
    if (argument instanceof Term.Rest || argument instanceof Term.AfterCodePoint) {
      return parameter.kind() == Kind.STRING ? "CharSequence" : null;
    } else if (parameter.kind() != Kind.ARRAY) {
      return null;
    }
    return argument instanceof Term.Tail
        ? "List"
        : argument instanceof Term.Slice slice && readsLength(slice.bitSize())
            ? "ByteBuffer"
            : null;
  }

  private static boolean readsLength(Term term) {
    return term instanceof Term.Length
        || (term instanceof Term.Computed
            && term.operands().stream().anyMatch(ClauseChecker::readsLength));
  }

  private Problem unused(Pattern.Variable variable, List<Pattern> patterns, List<Term> arguments) {
    if (variable
        .span()
        .source()
        .text()
        .startsWith("(?<", variable.span().start() - "(?<".length())) {
      return Message.UNUSED_GROUP.at(variable.span(), variable.name());
    }
    int position = patterns.indexOf(variable);
    boolean isAtom =
        position >= 0
            && context
                .scope
                .choicesOf(JavaType.of(arguments.get(position)))
                .atoms()
                .contains(":" + variable.name());
    Problem problem =
        (isAtom ? Message.ATOM_WITHOUT_COLON : Message.UNUSED_VARIABLE)
            .at(variable.span(), variable.name());
    return clause.result() != null || !SourceVersion.isName(variable.name())
        ? problem
        : problem.mendedBy(
            new Mend.AddParameter(
                clause.written().site(), JavaText.ofParameter(typeOf(variable)), variable.name()));
  }

  /** The type that a parameter must have to take every value of the variable. */
  private JavaType typeOf(Pattern.Variable variable) {
    List<JavaType> types =
        context.gathered.meanings().stream()
            .filter(
                meaning ->
                    meaning instanceof Meaning.OfValue
                        && meaning.span().text().equals(variable.name())
                        && meaning.span().source().equals(variable.span().source())
                        && context
                            .gathered
                            .meanings()
                            .contains(
                                new Meaning.OfVariable(meaning.span(), variable.name(), null)))
            .map(meaning -> ((Meaning.OfValue) meaning).type())
            .distinct()
            .toList();
    return types.isEmpty()
        ? context.world.object()
        : context
            .scope
            .reach()
            .nameable(types.size() == 1 ? types.get(0) : CommonSupertype.of(types, context.world));
  }
}
