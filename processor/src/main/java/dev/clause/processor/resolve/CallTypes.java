package dev.clause.processor.resolve;

import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.types.Capture;
import dev.clause.processor.types.Constraints;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Reach;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The type that Java gives a value when it is an argument, where that is not its term's. */
public final class CallTypes {
  /** Beyond this many unknowns, as in a long list of entries, a call is taken as it was typed. */
  private static final int MAX_OPEN = 16;

  private final Reach reach;

  public CallTypes(Reach reach) {
    this.reach = reach;
  }

  /** That of a generic call is left open, to be inferred along with the call around it. */
  public @Nullable JavaType open(Term value, Constraints constraints) {
    if (!(value instanceof Term.Invocation call) || !isGeneric(call)) {
      return closed(value);
    } else if (constraints.size() > MAX_OPEN) {
      return JavaType.of(value);
    }
    Callee callee = (Callee) call.method();
    MemberInfo method = callee.method();
    if (callee.hasWrittenTypeArguments()
        || callee.result().isRaw()
        || (method.isConstructor()
            && !((JavaType.Declared) callee.site())
                .arguments()
                .equals(method.owner().erased().arguments()))) {
      return callee.result();
    }
    Map<JavaType.Variable, JavaType> values = Overloads.valuesOf(Capture.of(siteOf(call)), method);
    boolean holds = constraints.introduce(method.inferredVariables(), values);
    List<JavaType> parameters =
        Generics.replaceAll(
            Overloads.parametersOf(method, callee.spreads(), callee.parameters().size()), values);
    for (int i = 0; holds && i < parameters.size(); i++) {
      Term argument = call.operands().get(i + (callee.hasReceiver() ? 1 : 0));
      JavaType type = argument.isNil() ? parameters.get(i) : open(argument, constraints);
      holds = type != null && constraints.assignable(Capture.of(type), parameters.get(i), true);
    }
    return holds ? Overloads.resultOf(method, values) : null;
  }

  private static boolean isGeneric(Term.Invocation call) {
    return call.site() >= 0 && !((Callee) call.method()).method().inferredVariables().isEmpty();
  }

  private JavaType siteOf(Term.Invocation call) {
    Callee callee = (Callee) call.method();
    JavaType receiver =
        callee.hasReceiver() && !callee.method().isConstructor()
            ? closed(call.operands().get(0))
            : callee.site();
    return reach.hiddenClassIn(receiver) == null ? callee.site() : receiver;
  }

  /**
   * A term's type leaves out a class that cannot be named, but that class still picks overloads.
   */
  public JavaType closed(Term value) {
    JavaType declared = declared(value);
    return declared == null || reach.hiddenClassIn(declared) == null
        ? JavaType.of(value)
        : declared;
  }

  private @Nullable JavaType declared(Term value) {
    if (value instanceof Term.Occurrence occurrence) {
      return declared(occurrence.read());
    } else if (value instanceof Term.Invocation call && isGeneric(call)) {
      Constraints constraints = new Constraints();
      JavaType open = open(call, constraints);
      return open == null
          ? null
          : Capture.upward(Generics.replace(open, constraints.solve())).upper();
    } else if (value instanceof Term.Invocation call) {
      MemberInfo method = ((Callee) call.method()).method();
      return Generics.asMemberOf(siteOf(call), method, method.type());
    } else if (value instanceof Term.Member read
        && read.accessor().declaration() instanceof MemberInfo member) {
      return Generics.asMemberOf(closed(read.owner()), member, member.type());
    } else if (value instanceof Term.Pinned read
        && read.accessor().declaration() instanceof MemberInfo member) {
      return member.type();
    } else if (value instanceof Term.Element element) {
      JavaType owner = closed(element.owner());
      return owner instanceof JavaType.ArrayOf array
          ? array.component()
          : Generics.argumentOf(owner, List.class, 0).upper();
    } else if (value instanceof Term.Lookup lookup) {
      return Generics.argumentOf(closed(lookup.owner()), Map.class, 1).upper();
    }
    return value instanceof Term.Content content
        ? Generics.argumentOf(closed(content.owner()), Optional.class, 0).upper()
        : null;
  }
}
