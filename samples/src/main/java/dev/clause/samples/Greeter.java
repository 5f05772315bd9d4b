package dev.clause.samples;

import dev.clause.Clause;
import org.jspecify.annotations.Nullable;

/** Overloads form one function with no head; its argument is inferred to be a Visitor. */
final class Greeter {
  sealed interface Visitor {}

  record Person(@Nullable String name, int age) implements Visitor {}

  record Robot(long serial) implements Visitor {}

  private Greeter() {}

  @Clause(pattern = "%<name: n> = person", guard = "is_binary(n)")
  static String hello(String n, Person person) {
    return "Hello, " + n + " (" + person.age() + ")";
  }

  @Clause(pattern = "_")
  static String hello() {
    return "Hello, stranger";
  }
}
