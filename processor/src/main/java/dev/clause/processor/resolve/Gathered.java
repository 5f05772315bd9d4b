package dev.clause.processor.resolve;

import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What is learnt of one clause on the way, besides its tests. */
public final class Gathered {
  /** A checked exception that matching can throw, and the member that declares it. */
  public record Thrown(JavaType exception, String member, Span span) {}

  private final Set<Thrown> thrown = new LinkedHashSet<>();
  private final Set<MemberInfo> used = new LinkedHashSet<>();
  private final List<Problem> warnings = new ArrayList<>();
  private final List<Meaning> meanings = new ArrayList<>();
  private boolean needsReceiver;

  /** Notes that the dispatcher reads or calls this member of a value of this type. */
  public void use(JavaType owner, MemberInfo member, Span span) {
    used.add(member);
    for (JavaType exception : Members.thrownBy(owner, member)) {
      JavaType actual = Generics.asMemberOf(owner, member, exception);
      if (Conversions.isChecked(actual) && !member.typeParameters().contains(exception)) {
        thrown.add(new Thrown(actual, member.name(), span));
      }
    }
  }

  /** Notes that a member of the annotated class is reached through the function's receiver. */
  public void useReceiverFor(MemberInfo member) {
    needsReceiver |= !member.isStatic();
  }

  /** Notes a call, with the exceptions that it throws as it is instantiated. */
  public void call(Callee callee, Span span) {
    used.add(callee.method());
    note(new Meaning.OfMember(span, callee.method()));
    callee
        .thrown()
        .forEach(
            exception ->
                mayThrow(
                    exception,
                    callee.method().isConstructor()
                        ? "new " + callee.method().owner()
                        : callee.method().name(),
                    span));
  }

  public void mayThrow(JavaType exception, String what, Span span) {
    if (Conversions.isChecked(exception)) {
      thrown.add(new Thrown(exception, what, span));
    }
  }

  /** The function's receiver, which it then has. */
  public Term receiver(ClassInfo owner) {
    needsReceiver = true;
    return new Term.Receiver(owner.generic());
  }

  public void note(Meaning meaning) {
    meanings.add(meaning);
  }

  /** Notes what may be written at the span. */
  public void expect(Span span, Meaning.Slot slot, JavaType type) {
    note(new Meaning.Expected(span, slot, type));
  }

  /** Notes the value that the key at the span reads. */
  public void noteKey(Span span, Term value) {
    note(new Meaning.OfValue(span, JavaType.of(value)));
    if (value instanceof Term.SharedMember shared) {
      for (Term.Member each : shared.cases()) {
        noteMember(span, each);
      }
    } else if (value instanceof Term.Member member) {
      noteMember(span, member);
    }
  }

  private void noteMember(Span span, Term.Member read) {
    if (read.accessor().declaration() instanceof MemberInfo member) {
      note(new Meaning.OfMember(span, member));
    }
  }

  public List<Meaning> meanings() {
    return meanings;
  }

  public void warn(Problem problem) {
    warnings.add(problem);
  }

  /**
   * Takes back the warnings of a step that ends in a mistake, since another may be tried instead.
   */
  public <T> T tentatively(Supplier<T> step) {
    int before = warnings.size();
    try {
      return step.get();
    } catch (Mistake mistake) {
      warnings.subList(before, warnings.size()).clear();
      throw mistake;
    }
  }

  public Set<Thrown> thrown() {
    return thrown;
  }

  /** The members that the dispatcher will name, whose deprecation it must not be warned of. */
  public Set<MemberInfo> used() {
    return used;
  }

  public List<Problem> warnings() {
    return warnings;
  }

  public boolean needsReceiver() {
    return needsReceiver;
  }
}
