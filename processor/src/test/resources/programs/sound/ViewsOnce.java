package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** A view runs once for a value, by whichever path it is reached. */
public class ViewsOnce {
  sealed interface Token {}
  record Word(String text) implements Token {}
  static final class Quoted implements Token {
    String getText() { return "abcd"; }
  }

  static int runs;

  static int size(Object text) { runs++; return text.toString().length(); }

  @Clauses("""
      %Quoted{text: size(0)} -> 0
      Word(size(0))          -> 0
      %{text: size(n)}       -> n
      """)
  static int sealed(Token token) { return ViewsOnceDispatcher.sealed(token); }

  @Clauses("""
      Word(size(0))                -> 0
      %{'text' => size(0)}         -> 0
      List<?> _ = [size(0)]        -> 0
      %{text: size(n)} or [size(n)] -> n
      """)
  static int open(Object value) { return ViewsOnceDispatcher.open(value); }

  public static void main(String[] args) {
    eq(List.of(2, 4), List.of(sealed(new Word("ab")), sealed(new Quoted())));
    eq(2, runs);
    eq(List.of(2, 1, 3), List.of(open(new Word("ab")), open(Map.of("text", "a")), open(List.of("abc"))));
    eq(5, runs);
  }
}
