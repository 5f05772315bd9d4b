package dev.clause.processor.check;

import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.TypeWorld;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What lowering one clause needs, and what it learns on the way. */
final class Context {
  final ClassScope scope;
  final TypeWorld world;
  final TermBuilder terms;
  final Calculator calculator;
  final Comparisons comparisons;
  final KeyResolver keys;
  final ValueResolver values;
  final Attempts attempts = new Attempts();
  final Effects effects;

  /** The clause's parameter types, whose names its patterns may use. */
  final List<JavaType> parameterTypes;

  /** What all the clauses of a function add to its signature. */
  static final class Effects {
    boolean needsReceiver;
    int guardCalls;
  }

  /** A checked exception that matching can throw, and the member that declares it. */
  record Thrown(JavaType exception, String member, Span span) {}

  final Set<Thrown> thrown = new LinkedHashSet<>();

  final List<Problem> warnings = new ArrayList<>();

  /** The members that the dispatcher will name, whose deprecation it must not be warned of. */
  final Set<MemberInfo> used = new LinkedHashSet<>();

  Context(ClassScope scope, List<JavaType> parameterTypes, Effects effects) {
    this.scope = scope;
    this.parameterTypes = parameterTypes;
    this.effects = effects;
    world = scope.world();
    terms = new TermBuilder(scope);
    calculator = new Calculator(terms, world);
    comparisons = new Comparisons(terms);
    keys = new KeyResolver(this);
    values = new ValueResolver(this);
  }

  ClassInfo type(Value.Name name, @Nullable JavaType place) {
    return scope.type(name, place, parameterTypes);
  }

  /** Notes that the dispatcher reads or calls this member of a value of this type. */
  void use(JavaType owner, MemberInfo member, Span span) {
    used.add(member);
    for (JavaType exception : member.thrownTypes()) {
      JavaType actual = Generics.asMemberOf(owner, member, exception);
      if (Conversions.isChecked(actual) && !member.typeParameters().contains(exception)) {
        thrown.add(new Thrown(actual, member.name(), span));
      }
    }
  }
}
