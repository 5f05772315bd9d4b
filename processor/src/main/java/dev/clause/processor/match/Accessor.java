package dev.clause.processor.match;

/**
 * A field, or a method without parameters.
 *
 * @param owner the class it is reached through, or for a field the class that declares it
 * @param name its name in Java
 * @param key its name in a pattern
 */
public record Accessor(
    Type owner,
    String name,
    String key,
    boolean isMethod,
    boolean isStatic,
    Declaration declaration) {
  /** The member as the compiler knows it. */
  public interface Declaration {
    /**
     * Equal for two members of one name if an object has only one of them, as when one overrides
     * the other.
     */
    Object slot();
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
