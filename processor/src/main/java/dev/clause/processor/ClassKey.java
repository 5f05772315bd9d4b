package dev.clause.processor;

/**
 * A class by its names, because elements do not outlive a round. The module is empty unless several
 * are compiled together.
 */
record ClassKey(String module, String name) implements Comparable<ClassKey> {
  ClassKey sibling(String other) {
    return new ClassKey(module, other);
  }

  /** The name that the compiler's filer takes. */
  @Override
  public String toString() {
    return module.isEmpty() ? name : module + "/" + name;
  }

  @Override
  public int compareTo(ClassKey other) {
    return toString().compareTo(other.toString());
  }
}
