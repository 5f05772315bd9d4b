package dev.clause.processor.types;

import dev.clause.processor.types.JavaType.ArrayOf;
import dev.clause.processor.types.JavaType.Declared;
import dev.clause.processor.types.JavaType.Variable;
import dev.clause.processor.types.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Infers the type variables of one call of a generic method. */
public final class ClauseInference {
  private final List<Variable> variables;
  private final Map<Variable, JavaType> exact = new HashMap<>();
  private final Map<Variable, List<JavaType>> passed = new HashMap<>();
  private final Map<Variable, JavaType> hoped = new HashMap<>();

  public ClauseInference(List<Variable> variables) {
    this.variables = variables;
  }

  /** A value of the actual type is passed to a parameter of the formal type. */
  public void pass(JavaType formal, JavaType actual) {
    if (variables.isEmpty()) {
      return;
    } else if (formal instanceof Variable variable) {
      passed.computeIfAbsent(variable, unused -> new ArrayList<>()).add(actual.boxed());
    } else if (formal instanceof ArrayOf array && actual instanceof ArrayOf given) {
      pass(array.component(), given.component());
    } else if (formal instanceof Declared declared) {
      align(declared, Subtypes.narrow(actual.boxed(), declared.info()));
    }
  }

  /** A result of the formal type is wanted as the actual type. */
  public void want(JavaType formal, JavaType actual) {
    if (variables.isEmpty() || actual.isVoid()) {
      return;
    } else if (formal instanceof Variable variable) {
      hoped.putIfAbsent(variable, actual.boxed());
    } else if (actual instanceof Declared wanted) {
      Declared given = Generics.asSuper(formal, wanted.info());
      for (int i = 0; given != null && i < wanted.arguments().size(); i++) {
        JavaType argument = wanted.arguments().get(i);
        if (argument instanceof Wildcard) {
          want(given.arguments().get(i), argument.upper());
        } else {
          equate(given.arguments().get(i), argument);
        }
      }
    }
  }

  private void align(JavaType formal, JavaType actual) {
    for (int i = 0; i < Math.min(formal.parts().size(), actual.parts().size()); i++) {
      equate(formal.parts().get(i), actual.parts().get(i));
    }
  }

  private void equate(JavaType formal, JavaType actual) {
    if (formal instanceof Variable variable) {
      exact.putIfAbsent(variable, actual);
    } else if (formal instanceof Wildcard wildcard) {
      if (wildcard.isSuper()) {
        want(wildcard.bound(), actual instanceof Wildcard given ? given.bound() : actual);
      } else {
        pass(wildcard.bound(), actual.upper());
      }
    } else if (formal.getClass() == actual.getClass() && formal.info().equals(actual.info())) {
      align(formal, actual);
    }
  }

  /** Each variable's value; a wildcard where all that is known of it is a bound. */
  public Map<Variable, JavaType> solve() {
    Map<Variable, JavaType> values = new HashMap<>();
    for (Variable variable : variables) {
      JavaType value = exact.get(variable);
      List<JavaType> lower = passed.get(variable);
      if (value == null && lower != null) {
        value = CommonSupertype.of(lower, variable.info().world());
      }
      value = value != null ? value : hoped.getOrDefault(variable, variable.erased());
      if (!(value instanceof Wildcard) && Generics.denotable(value).isSubclassOf(variable)) {
        value = Generics.denotable(value);
      }
      // Where the value falls outside the bounds, the bounds are a test.
      values.put(
          variable,
          value instanceof Wildcard || value.isSubclassOf(variable)
              ? value
              : JavaType.Intersection.of(
                  variable.classBounds().stream().map(JavaType::erased).toList()));
    }
    return values;
  }

  /** Whether Java accepts these values as the call's explicit type arguments. */
  public static boolean isWritable(Map<Variable, JavaType> values) {
    for (Map.Entry<Variable, JavaType> entry : values.entrySet()) {
      JavaType value = entry.getValue();
      if (value instanceof Wildcard
          || value.mentions(JavaType.Intersection.class::isInstance)
          || !entry.getKey().bounds().stream()
              .allMatch(bound -> Generics.isSubtype(value, Generics.substitute(bound, values)))) {
        return false;
      }
    }
    return true;
  }
}
