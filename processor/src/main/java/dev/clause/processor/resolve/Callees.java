package dev.clause.processor.resolve;

import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.types.ClauseInference;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Instantiates a clause's or a guard's method for one call. */
public final class Callees {
  private Callees() {}

  public static Callee of(
      ClassScope scope,
      MemberInfo method,
      List<JavaType> declared,
      List<Term> arguments,
      Consumer<ClauseInference> hints) {
    ClauseInference inference = new ClauseInference(method.typeParameters());
    for (int i = 0; i < arguments.size(); i++) {
      inference.pass(declared.get(i), JavaType.of(arguments.get(i)));
    }
    hints.accept(inference);
    Map<JavaType.Variable, JavaType> values = inference.solve();
    boolean erased = !ClauseInference.isWritable(values);
    return new Callee(
        method.owner(),
        method,
        declared.stream().map(type -> Generics.substitute(type, values)).toList(),
        Generics.substitute(method.type(), values),
        method.thrownTypes().stream().map(type -> Generics.substitute(type, values)).toList(),
        erased
            ? List.of()
            : method.typeParameters().stream().map(v -> values.getOrDefault(v, v)).toList(),
        erased,
        !method.owner().equals(scope.owner()) || scope.isOverloaded(method));
  }
}
