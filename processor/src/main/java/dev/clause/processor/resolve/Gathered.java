package dev.clause.processor.resolve;

import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is learnt of one clause on the way, besides its tests. */
public final class Gathered {
  /** A checked exception that matching can throw, and the member that declares it. */
  public record Thrown(JavaType exception, String member, Span span) {}

  private final Set<Thrown> thrown = new LinkedHashSet<>();
  private final Set<MemberInfo> used = new LinkedHashSet<>();
  private final List<Problem> warnings = new ArrayList<>();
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

  public void warn(Problem problem) {
    warnings.add(problem);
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
