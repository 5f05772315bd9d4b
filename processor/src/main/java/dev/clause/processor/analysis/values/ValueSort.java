package dev.clause.processor.analysis.values;

import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Type;
import java.util.List;
import java.util.Objects;

/** One of the exclusive sorts of value that a term can have. */
public record ValueSort(Sort sort, Type type, String name) {
  public enum Sort {
    NULL,
    /** An instance of exactly this class. */
    CLASS,
    /** The enum constant of this name, or {@code true} or {@code false}. */
    CONSTANT,
    PRESENT,
    EMPTY,
    NAN,
    /** An instance of any class that has no cell of its own. */
    OPEN
  }

  public ValueSort(Sort sort, Type type) {
    this(sort, type, "");
  }

  /** The cells of a class's own instances. */
  static List<ValueSort> of(Type type, Host host) {
    return switch (type.isOptional() ? Kind.OPTIONAL : type.kind()) {
      case BOOLEAN ->
          List.of(
              new ValueSort(Sort.CONSTANT, type, "false"),
              new ValueSort(Sort.CONSTANT, type, "true"));
      case ENUM ->
          Objects.requireNonNullElse(host.orderOf(type), type.constants()).stream()
              .map(name -> new ValueSort(Sort.CONSTANT, type, name))
              .toList();
      case OPTIONAL -> List.of(new ValueSort(Sort.EMPTY, type), new ValueSort(Sort.PRESENT, type));
      case FLOAT, DOUBLE -> List.of(new ValueSort(Sort.NAN, type), new ValueSort(Sort.CLASS, type));
      default -> List.of(new ValueSort(Sort.CLASS, type));
    };
  }

  /** Whether its values lie on the number line. */
  boolean isNumeric() {
    return sort == Sort.CLASS && type.kind().isNumber();
  }

  /** Whether its values are known to be instances of a class. */
  public boolean isWithin(Type other) {
    return sort != Sort.NULL && sort != Sort.OPEN && type.isSubclassOf(other);
  }
}
