package dev.clause.processor.types;

import java.util.stream.Collectors;

/** Spells types for source that is added to a user's file, with every class qualified. */
public final class JavaText {
  private JavaText() {}

  /** A type without its variables, which a method that does not declare them cannot name. */
  public static String ofParameter(JavaType type) {
    if (type instanceof JavaType.ArrayOf array) {
      return ofParameter(array.component()) + "[]";
    }
    if (type instanceof JavaType.Declared declared) {
      String name = declared.info().qualifiedName();
      return declared.arguments().isEmpty()
          ? name
          : declared.arguments().stream()
              .map(JavaText::ofArgument)
              .collect(Collectors.joining(", ", name + "<", ">"));
    }
    return type.isPrimitive() ? type.toString() : ofParameter(type.erased());
  }

  private static String ofArgument(JavaType type) {
    if (type.mentions(
        part -> part instanceof JavaType.Variable || part instanceof JavaType.Intersection)) {
      return "?";
    }
    return type instanceof JavaType.Wildcard wildcard
        ? wildcard.isUnbounded()
            ? "?"
            : (wildcard.isSuper() ? "? super " : "? extends ") + ofParameter(wildcard.bound())
        : ofParameter(type);
  }
}
