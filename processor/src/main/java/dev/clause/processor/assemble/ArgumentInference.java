package dev.clause.processor.assemble;

import dev.clause.processor.lower.Variables;
import dev.clause.processor.match.Kind;
import dev.clause.processor.model.Signature;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.resolve.ClassScope;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.resolve.TypeResolver;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Segment;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.ClauseInference;
import dev.clause.processor.types.CommonSupertype;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Infers the parameters of a function without a head. */
final class ArgumentInference {
  private final ClassScope scope;
  private final Map<String, JavaType.Variable> typeVariables = new LinkedHashMap<>();
  private final Map<JavaType.Variable, JavaType> merged = new HashMap<>();
  private final List<Signature.Parameter> parameters = new ArrayList<>();

  ArgumentInference(ClassScope scope, Grouping.Group group) {
    this.scope = scope;
    for (ParsedClause clause : group.clauses()) {
      // The clauses' type variables of one name become one variable of the function.
      for (JavaType.Variable variable : clause.method().typeParameters()) {
        merged.put(variable, typeVariables.computeIfAbsent(variable.name(), name -> variable));
      }
    }
    for (int position = 0; position < group.arity(); position++) {
      Set<JavaType> evidence = new LinkedHashSet<>();
      List<String> names = new ArrayList<>();
      for (ParsedClause clause : group.clauses()) {
        List<Pattern> patterns = clause.patterns();
        if (patterns != null) {
          Variables variables = new Variables(patterns, List.of(), clause.method(), List.of());
          gather(patterns.get(position), clause.method(), variables, evidence, names);
        }
      }
      JavaType type = CommonSupertype.widened(CommonSupertype.of(evidence, scope.world()));
      String name = names.isEmpty() ? "arg" + (position + 1) : names.get(0);
      parameters.add(new Signature.Parameter(name, scope.reach().nameable(type), null));
    }
  }

  List<Signature.Parameter> parameters() {
    return parameters;
  }

  /** Lets a clause's variable that only its result mentions be the function's of that name. */
  void hint(ClauseInference inference, MemberInfo method) {
    for (JavaType.Variable variable : method.typeParameters()) {
      JavaType own = merged.get(variable);
      if (own != null && typeParameters().contains(own)) {
        inference.want(variable, own);
      }
    }
  }

  /** The type variables that the parameters mention, and those that their bounds do. */
  List<JavaType.Variable> typeParameters() {
    Set<JavaType.Variable> found = new LinkedHashSet<>();
    parameters.forEach(parameter -> addVariables(parameter.type(), found));
    return List.copyOf(found);
  }

  private void addVariables(JavaType type, Set<JavaType.Variable> found) {
    if (type instanceof JavaType.Variable variable
        && merged.containsKey(variable)
        && found.add(variable)) {
      variable.bounds().forEach(bound -> addVariables(bound, found));
    }
    type.parts().forEach(part -> addVariables(part, found));
  }

  private void gather(
      Pattern pattern,
      MemberInfo method,
      Variables variables,
      Set<JavaType> evidence,
      List<String> names) {
    Value.Name typeName = typeNamedBy(pattern);
    if (pattern instanceof Pattern.Variable variable) {
      JavaType type = variables.parameterType(variable.name());
      if (type != null) {
        evidence.add(Generics.substitute(type, merged));
        names.add(variables.parameterName(variable.name()));
      }
    } else if (pattern instanceof Pattern.Typed typed) {
      gather(typed.variable(), method, variables, new HashSet<>(), names);
      try {
        evidence.add(
            Generics.substitute(
                new TypeResolver(scope, method.parameterTypes()).of(typed.type(), null), merged));
      } catch (Mistake reportedWithItsClause) {
        evidence.add(scope.world().object());
      }
    } else if (pattern instanceof Pattern.Both || pattern instanceof Pattern.Either) {
      Set<JavaType> own = new LinkedHashSet<>();
      pattern.parts().forEach(side -> gather(side, method, variables, own, names));
      // In `%Ok{} = ok`, the parameter's Ok<String> says more than the pattern's Ok.
      own.stream()
          .filter(
              type ->
                  !Conversions.isReifiable(type)
                      || own.stream().noneMatch(o -> !o.equals(type) && o.erased().equals(type)))
          .forEach(evidence::add);
    } else if (restOf(pattern) != null) {
      gather(
          Objects.requireNonNull(restOf(pattern)), method, variables, evidence, new ArrayList<>());
    }
    ClassInfo named =
        typeName == null
            ? null
            : new TypeResolver(scope, method.parameterTypes()).find(typeName, null);
    boolean isView =
        pattern instanceof Pattern.Positional
            && named != null
            && !KeyResolver.isTuple(named.erased());
    if (named != null
        && !isView
        && (!(pattern instanceof Value.Name name)
            || (named.kind() == Kind.ENUM
                && (!name.last().text().equals("class") || named.constants().contains("CLASS"))))) {
      evidence.add(named.erased());
    }
  }

  private static Value.@Nullable Name typeNamedBy(Pattern pattern) {
    if (pattern instanceof Pattern.Keys keys) {
      return keys.type();
    } else if (pattern instanceof Value.Name name && name.words().size() > 1) {
      return name.prefix(name.words().size() - 1);
    }
    return pattern instanceof Pattern.Positional positional ? positional.type() : null;
  }

  /** The part that has the type of the whole: a list's tail, or a string's or binary's rest. */
  private static @Nullable Pattern restOf(Pattern pattern) {
    if (pattern instanceof Pattern.Binary binary) {
      return binary.segments().stream()
          .filter(Segment::isRest)
          .map(Segment::value)
          .findFirst()
          .orElse(null);
    } else if (pattern instanceof Pattern.Suffix suffix) {
      return suffix.stem();
    } else if (pattern instanceof Pattern.Prefix prefix) {
      return prefix.rest();
    }
    return pattern instanceof Pattern.Items items ? items.tail() : null;
  }
}
