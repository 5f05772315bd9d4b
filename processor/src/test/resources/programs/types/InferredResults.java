package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** A call's result has the type that Java gives it. */
public class InferredResults {
  @Head @Clause("s -> s.getClass()")
  static Class<? extends CharSequence> classOf(String s) { return InferredResultsDispatcher.classOf(s); }

  @Head @Clause("a, b -> List.of(a, b).get(1).get(0).intValue()")
  static int second(List<Integer> a, List<Double> b) { return InferredResultsDispatcher.second(a, b); }

  @Head @Clause("s, n -> List.of(List.of(s), Set.of(n, 1)).get(1).size()")
  static int nested(String s, int n) { return InferredResultsDispatcher.nested(s, n); }

  static String sort(Object... any) { return "spread"; }
  static String sort(java.io.Serializable one) { return "serializable"; }

  @Head @Clause("words -> sort(Objects.requireNonNullElse(words, 1))")
  static String array(String[] words) { return InferredResultsDispatcher.array(words); }

  public static void main(String[] args) throws Exception {
    eq(String.class, classOf(""));
    eq(2, second(List.of(1), List.of(2.5)));
    eq(2, nested("a", 7));
    eq("serializable", array(new String[0]));
  }
}
