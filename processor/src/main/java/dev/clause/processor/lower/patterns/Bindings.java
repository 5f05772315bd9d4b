package dev.clause.processor.lower.patterns;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.JsonLowering;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Message;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.terms.Comparisons;
import dev.clause.processor.terms.ParameterFit;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.CommonSupertype;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Subtypes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers variables: their types are tests, and a repeated one needs equal values. */
final class Bindings {
  private final Context context;
  private final Variables variables;
  private final JsonLowering json;

  Bindings(Context context, Variables variables, JsonLowering json) {
    this.context = context;
    this.variables = variables;
    this.json = json;
  }

  Branch typed(Pattern.Typed typed, Term place, Branch start) {
    JavaType type = context.types.of(typed.type(), JavaType.of(place.unnarrowed()));
    KeyResolver.Reading reading = json.as(place, type);
    Term term = reading.value();
    Formula test = ParameterFit.test(term, type);
    Term passed = test == null ? term : ParameterFit.passed(term, type);
    if (test == null || Subtypes.areDistinct(JavaType.of(passed).boxed(), type)) {
      throw Message.WRONG_SHAPE.mistake(typed.type().span(), "a `" + type + "`", term.type());
    }
    Branch branch = start.require(reading.condition()).require(test);
    if (!type.isPrimitive() && Conversions.isUnchecked(JavaType.of(passed), type)) {
      context.gathered.warn(Message.UNCHECKED_TYPE.at(typed.type().span(), type, type.erased()));
      branch = branch.require(TestBuilder.notNull(term));
      passed = new Term.Narrowed(term.unnarrowed(), type);
    }
    branch = type.isPrimitive() ? branch : branch.knowing(passed);
    return typed.variable() instanceof Pattern.Variable variable
        ? bind(variable, passed, type, branch)
        : branch;
  }

  Branch bind(Pattern.Variable variable, Term place, @Nullable JavaType written, Branch start) {
    String name = variable.name();
    Branch.Binding earlier = start.bindings().get(name);
    JavaType parameter = variables.parameterType(name);
    // A parameter that takes the head's has no text of its own.
    if (variables.isWritten(name)) {
      context.gathered.note(
          new Meaning.OfValue(
              variable.span(),
              parameter != null ? parameter : written != null ? written : JavaType.of(place)));
    }
    if (!variables.isUsed(name)) {
      return start;
    }
    Term first = earlier == null ? null : start.known(earlier.value());
    KeyResolver.Reading reading = json.as(place, first != null ? JavaType.of(first) : parameter);
    Term term = reading.value();
    Branch branch = start.require(reading.condition());
    if (first != null) {
      if (!Comparisons.mayEqual(first, term, false)) {
        throw Message.REPEATED_TYPES.mistake(variable.span(), name, first.type(), term.type());
      }
      return branch.require(json.equal(Test.Equality.SAME, first, term));
    }
    Term value = term.unnarrowed();
    Term declared =
        written != null
            ? term
            : isTailOfUntyped(value) ? new Term.Narrowed(value, context.world.object()) : value;
    JavaType primitive =
        written != null && written.isPrimitive()
            ? written
            : parameter != null && parameter.isPrimitive() ? parameter : null;
    Formula test = parameter == null ? Formula.always() : ParameterFit.test(term, parameter);
    if (test == null) {
      throw Message.PARAMETER_TYPE.mistake(
          variable.span(),
          variables.parameterName(name),
          Objects.requireNonNull(parameter),
          term.type());
    }
    Branch tested = branch.require(test);
    if (parameter != null
        && !parameter.isPrimitive()
        && !test.isTrue()
        && parameter.isSubclassOf(term.type())) {
      declared = TestBuilder.narrowed(term, parameter);
      tested = tested.knowing(declared);
    }
    return tested.bind(name, new Branch.Binding(value, declared, primitive));
  }

  private static boolean isTailOfUntyped(Term term) {
    return term instanceof Term.Tail tail
        && tail.owner().unnarrowed().type().kind() == Kind.DYNAMIC;
  }

  /**
   * A variable that is typed on several sides of an {@code or} has their common supertype on each.
   */
  List<Branch> withCommonTypes(Pattern.Either either, List<Branch> alternatives) {
    Set<String> typed = new LinkedHashSet<>();
    addTyped(either, typed);
    List<Branch> branches = alternatives;
    for (String name : typed) {
      List<JavaType> types =
          branches.stream()
              .map(branch -> branch.bindings().get(name))
              .filter(Objects::nonNull)
              .map(
                  binding ->
                      Objects.requireNonNullElse(binding.type(), JavaType.of(binding.declared())))
              .distinct()
              .toList();
      if (types.size() > 1) {
        JavaType common =
            types.stream().allMatch(JavaType::isPrimitive)
                    && CommonSupertype.of(types, context.world).isPrimitive()
                ? CommonSupertype.of(types, context.world)
                : context
                    .scope
                    .reach()
                    .nameable(CommonSupertype.least(types.stream().map(JavaType::boxed).toList()));
        branches = branches.stream().map(branch -> seenAs(branch, name, common)).toList();
      }
    }
    return branches;
  }

  private static void addTyped(Pattern pattern, Set<String> names) {
    if (pattern instanceof Pattern.Typed typed
        && typed.variable() instanceof Pattern.Variable variable) {
      names.add(variable.name());
    }
    pattern.parts().forEach(part -> addTyped(part, names));
  }

  private static Branch seenAs(Branch branch, String name, JavaType common) {
    Branch.Binding binding = branch.bindings().get(name);
    if (binding == null) {
      return branch;
    }
    JavaType own = binding.type();
    // A primitive keeps its own width on the way to a box.
    Term value =
        own != null && own.isPrimitive() && !common.isPrimitive()
            ? TermBuilder.converted(binding.value(), own)
            : binding.value();
    Term declared = common.isPrimitive() ? value : TestBuilder.narrowed(value, common);
    return branch.knowing(declared).bind(name, new Branch.Binding(value, declared, common));
  }
}
