package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** Subjects that are expressions run at most once, when they are first needed. */
public class Matched {
  enum Color { RED, BLACK }
  record Node(Color color, List<? extends Number> keys) {}

  static int calls;
  static Color mood = Color.RED;
  Node left;

  static int width(String s) { calls++; return s.length(); }

  @Head(match = "width(s), s.charAt(0)", otherwise = "'long'")
  @Clause("0, _ -> 'empty'")
  @Clause("1, 'a' -> 'a'")
  @Clause("n, c when n < 3 and c != 'b' -> 'short ' + n")
  @Clause("1, _ -> 'letter'")
  static String kind(String s) { return MatchedDispatcher.kind(s); }

  @Head(match = "n < 0, n % 3, left.color", total = true)
  @Clause("true, _, _ -> 'negative'")
  @Clause("_, 0, :red -> 'red'")
  @Clause("_, _, _ -> 'other'")
  String lazy(int n) { return MatchedDispatcher.lazy(this, n); }

  @Head(match = "node.color(), mood") // expect: warning missing ":black, :black"
  @Clause(":red, _ -> 1")
  @Clause("_, :red -> 2")
  static int gap(Node node) { return MatchedDispatcher.gap(node); }

  @Head(match = "node.keys().subList(0, 1), List.of(1, 'a').get(0)", otherwise = "0")
  @Clause("[first], 1 -> first.intValue()")
  static int wild(Node node) { return MatchedDispatcher.wild(node); }

  public static void main(String[] args) {
    eq("empty a short 2 letter long", String.join(" ", kind(""), kind("a"), kind("cd"), kind("b"), kind("bcd")));
    eq(5, calls);
    Matched tree = new Matched();
    eq("negative", tree.lazy(-1));
    eq("other", tree.lazy(1));
    tree.left = new Node(Color.RED, List.of(7));
    eq("red", tree.lazy(3));
    eq(2, gap(new Node(Color.BLACK, null)));
    eq(7, wild(tree.left));
  }
}
