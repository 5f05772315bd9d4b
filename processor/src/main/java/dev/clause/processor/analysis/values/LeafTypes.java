package dev.clause.processor.analysis.values;

import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Type;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/**
 * A type as a union, with sealed types spelt out.
 *
 * @param exact classes whose own instances belong to it
 * @param open classes and interfaces that anyone may extend
 */
public record LeafTypes(Set<Type> exact, Set<Type> open) {
  static LeafTypes of(Type type, Function<Kind, Type> builtins) {
    LeafTypes leaves = new LeafTypes(new LinkedHashSet<>(), new LinkedHashSet<>());
    leaves.add(type, builtins);
    return leaves;
  }

  private void add(Type type, Function<Kind, Type> builtins) {
    if (type.kind() == Kind.BIG_INTEGER || type.kind() == Kind.DECIMAL) {
      // Not final, but their subclasses are numbers like any other.
      exact.add(builtins.apply(type.kind()));
    } else if (type.extent() == Type.Extent.OPEN) {
      open.add(type.erased());
    } else if (type.extent() != Type.Extent.SEALED) {
      exact.add(type.erased());
    }
    type.permitted().forEach(subtype -> add(subtype, builtins));
  }
}
