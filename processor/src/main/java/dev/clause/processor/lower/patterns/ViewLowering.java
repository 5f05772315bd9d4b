package dev.clause.processor.lower.patterns;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.JsonLowering;
import dev.clause.processor.lower.guards.GuardValue;
import dev.clause.processor.lower.guards.TestedCall;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Callee;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.resolve.Overloads;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers a view: a method of one parameter, whose answer is matched in place of the value. */
final class ViewLowering {
  private final Context context;
  private final PatternLowering patterns;
  private final StructureLowering structures;
  private final JsonLowering json;
  private final Methods methods;

  ViewLowering(
      Context context, PatternLowering patterns, StructureLowering structures, JsonLowering json) {
    this.context = context;
    this.patterns = patterns;
    this.structures = structures;
    this.json = json;
    this.methods = new Methods(context.scope);
  }

  /** The methods that the name finds, if any. */
  Methods.@Nullable Found find(Value.Name name) {
    int count = name.words().size();
    ClassInfo owner = count == 1 ? null : context.types.find(name.prefix(count - 1), null);
    return count == 1
        ? methods.inScope(name.dotted())
        : owner == null ? null : methods.in(owner.erased(), name.last().text());
  }

  /** The mistake of a name in lower case that is neither a type's nor a method's. */
  Mistake unknown(Value.Name name) {
    int count = name.words().size();
    List<ClassInfo> owners =
        count == 1
            ? context.scope.guardOwners()
            : List.of(context.types.require(name.prefix(count - 1), null));
    List<String> known =
        owners.stream().flatMap(owner -> methods.namesIn(owner.erased()).stream()).toList();
    return Message.UNKNOWN_VIEW
        .at(name.last().span(), name.dotted())
        .suggesting(name.last().text(), known)
        .mistake();
  }

  List<Branch> lower(Pattern.Positional view, Methods.Found all, Term place, Branch start) {
    Span span = view.type().last().span();
    MemberInfo method = choose(all, place, span);
    Methods.Found found = all.holding(method);
    KeyResolver.Reading reading = json.as(place, method.parameterTypes().get(0));
    TestedCall call =
        TestedCall.of(
            context,
            found.site(),
            method,
            List.of(new GuardValue(reading.condition(), reading.value())),
            List.of(span),
            span);
    Callee callee = call.callee();
    GuardValue argument = call.arguments().get(0);
    List<Term> operands = new ArrayList<>(List.of(argument.term()));
    context.scope.requireReachable(callee.site().erased(), span);
    if (callee.result().isVoid()) {
      throw Message.NO_VALUE.mistake(span, method.name());
    } else if (callee.hasReceiver()
        && (view.type().words().size() > 1 || !found.site().info().equals(context.scope.owner()))) {
      throw Message.INSTANCE_MEMBER.mistake(
          span, found.site().info().simpleName() + "." + method.name());
    } else if (callee.hasReceiver()) {
      operands.add(0, context.receiver(span));
    }
    context.gathered.call(callee, span);
    if (method.isStatic()
        && method.owner().erased().isOptional()
        && method.name().startsWith("of")
        && view.parts().size() == 1) {
      String inside = view.parts().get(0).span().text();
      String some = "{:some, " + inside + "}";
      boolean mayBeOptional = TestBuilder.admits(place, Kind.OPTIONAL);
      context.gathered.warn(
          Message.OPTIONAL_AS_VIEW.at(
              view.span(),
              view.type().dotted(),
              place.type().isOptional()
                  ? some
                  : mayBeOptional ? "Optional<?> _ = " + some : inside));
    }
    Term answer = new Term.Invocation(Term.Invocation.SHARED, callee, operands, callee.result());
    Branch branch =
        start
            .require(TestBuilder.notNull(place))
            .require(argument.defined())
            .require(TestBuilder.notNull(answer));
    if (answer.type().isOptional()) {
      branch = branch.require(new Test.IsPresent(answer));
      answer = context.terms.content(answer);
    }
    if (view.parts().size() == 1) {
      return patterns.match(view.parts().get(0), answer, List.of(branch));
    } else if (!KeyResolver.isTuple(JavaType.of(answer))) {
      throw Message.VIEW_ARITY.mistake(view.span(), method.name(), answer.type());
    }
    return structures.byPosition(view.span(), view.parts(), answer, JavaType.of(answer), branch);
  }

  /**
   * The overload that Java would choose for the place's type; else the only one, whose parameter is
   * a test.
   */
  private MemberInfo choose(Methods.Found found, Term place, Span span) {
    List<MemberInfo> unary =
        methods.inReach(found, span).stream().filter(method -> method.arity() == 1).toList();
    String name = found.overloads().get(0).name();
    if (unary.isEmpty()) {
      throw Message.NOT_A_VIEW.mistake(span, name);
    }
    List<Overloads.Applicable> chosen =
        unary.size() == 1
            ? List.of()
            : Overloads.given(found.site(), List.of(JavaType.of(place)), List.of())
                .choose(unary, null);
    if (unary.size() > 1 && chosen.size() != 1) {
      throw (chosen.isEmpty() ? Message.NO_OVERLOAD : Message.AMBIGUOUS_CALL)
          .mistake(span, name, place.type(), Methods.listed(unary));
    }
    return chosen.isEmpty() ? unary.get(0) : chosen.get(0).method();
  }
}
