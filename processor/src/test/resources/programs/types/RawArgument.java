package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** A raw argument is within no wildcard's bound, while a raw supertype passes for any arguments. */
@SuppressWarnings({"rawtypes", "unchecked"})
public class RawArgument {
  sealed interface Cell<T> {}
  record Any<T>(T value) implements Cell<T> {}
  record Untyped() implements Cell<List> {}

  @Head(total = true)
  @Clause("Any(_) -> 1")
  static int bounded(Cell<? extends List<String>> cell) { return RawArgumentDispatcher.bounded(cell); }

  sealed interface Node<T> {}
  record Leaf<T>() implements Node<T> {}
  sealed interface Branch<B extends List<String>> extends Node<B> {}
  record Fork<B extends List<String>>() implements Branch<B> {}
  record Legacy() implements Branch {}

  @Head(otherwise = "0")
  @Clause("Legacy() -> 1")
  static <N extends Cloneable & List<?>> int raw(Node<List<N>> node) { return RawArgumentDispatcher.raw(node); }

  public static void main(String[] args) throws Exception {
    eq(1, bounded(new Any<>(List.of("a"))));
    eq(1, raw(new Legacy()));
  }
}
