package dev.clause.benchmarks;

import static io.vavr.API.$;
import static io.vavr.API.Case;
import static io.vavr.API.Match;

import dev.clause.Clause;
import dev.clause.Head;
import io.vavr.API.Match.Pattern;
import io.vavr.API.Match.Pattern4;
import io.vavr.Tuple;
import java.util.Random;

/** Okasaki's four cases of rebalancing. The clauses sum up the parts and build no new tree. */
final class RedBlack {
  enum Color {
    RED,
    BLACK
  }

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Node(Color color, Tree left, int key, Tree right) implements Tree {}

  private static final Leaf LEAF = new Leaf();

  private RedBlack() {}

  @Head
  static int balance(Tree tree) {
    return RedBlackDispatcher.balance(tree);
  }

  @Clause("Node(:black, Node(:red, Node(:red, _, x, _), y, _), z, _)")
  @Clause("Node(:black, Node(:red, _, x, Node(:red, _, y, _)), z, _)")
  @Clause("Node(:black, _, x, Node(:red, Node(:red, _, y, _), z, _))")
  @Clause("Node(:black, _, x, Node(:red, _, y, Node(:red, _, z, _)))")
  static int rotated(int x, int y, int z) {
    return x + 31 * y + 961 * z;
  }

  @Clause("_")
  static int balanced() {
    return -1;
  }

  static int hand(Tree tree) {
    if (tree instanceof Node top && top.color == Color.BLACK) {
      if (top.left instanceof Node left && left.color == Color.RED) {
        if (left.left instanceof Node below && below.color == Color.RED) {
          return rotated(below.key, left.key, top.key);
        } else if (left.right instanceof Node below && below.color == Color.RED) {
          return rotated(left.key, below.key, top.key);
        }
      }
      if (top.right instanceof Node right && right.color == Color.RED) {
        if (right.left instanceof Node below && below.color == Color.RED) {
          return rotated(top.key, below.key, right.key);
        } else if (right.right instanceof Node below && below.color == Color.RED) {
          return rotated(top.key, right.key, below.key);
        }
      }
    }
    return balanced();
  }

  private static <L extends Tree, R extends Tree> Pattern4<Node, Color, L, Integer, R> node(
      Color color, Pattern<L, ?> left, Pattern<R, ?> right) {
    return Pattern4.of(
        Node.class,
        $(color),
        left,
        $(),
        right,
        (Node n) -> Tuple.of(n.color, n.left, n.key, n.right));
  }

  private static Pattern4<Node, Color, Tree, Integer, Tree> red() {
    return node(Color.RED, $(), $());
  }

  static int vavr(Tree tree) {
    return Match(tree)
        .of(
            Case(
                node(Color.BLACK, node(Color.RED, red(), $()), $()),
                (c, l, z, r) -> rotated(((Node) l.left).key, l.key, z)),
            Case(
                node(Color.BLACK, node(Color.RED, $(), red()), $()),
                (c, l, z, r) -> rotated(l.key, ((Node) l.right).key, z)),
            Case(
                node(Color.BLACK, $(), node(Color.RED, red(), $())),
                (c, l, x, r) -> rotated(x, ((Node) r.left).key, r.key)),
            Case(
                node(Color.BLACK, $(), node(Color.RED, $(), red())),
                (c, l, x, r) -> rotated(x, r.key, ((Node) r.right).key)),
            Case($(), RedBlack::balanced));
  }

  private static Tree random(Random random, int depth) {
    if (depth == 3 || (depth > 0 && random.nextInt(5) == 0)) {
      return LEAF;
    }
    Color color = random.nextInt(depth == 0 ? 5 : 2) == 0 ? Color.RED : Color.BLACK;
    return new Node(
        color, random(random, depth + 1), random.nextInt(1000), random(random, depth + 1));
  }

  static Workload<Tree> workload() {
    return Workload.of("red-black", random -> random(random, 0), RedBlack::balance, RedBlack::hand)
        .with(Workload.Peer.VAVR, RedBlack::vavr);
  }
}
