package dev.clause.benchmarks;

import static dev.clause.benchmarks.RedBlack.Color.BLACK;
import static dev.clause.benchmarks.RedBlack.Color.RED;
import static dev.clause.benchmarks.Workload.Peer.SWITCH;

import dev.clause.benchmarks.RedBlack.Node;
import dev.clause.benchmarks.Simplifier.Add;
import dev.clause.benchmarks.Simplifier.Mul;
import dev.clause.benchmarks.Simplifier.Neg;
import dev.clause.benchmarks.Simplifier.Num;
import dev.clause.benchmarks.Vending.Cancel;
import dev.clause.benchmarks.Vending.Coin;
import dev.clause.benchmarks.Vending.Done;
import dev.clause.benchmarks.Vending.Fault;
import dev.clause.benchmarks.Vending.Select;
import dev.clause.benchmarks.Vending.State;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/** Each workload as people write it with Java 25's switch. */
final class JavaSwitches {
  private JavaSwitches() {}

  static List<Workload<?>> workloads() {
    return List.of(
        Flat4.workload().with(SWITCH, Flat4Switch::of),
        Flat48.workload().with(SWITCH, Flat48Switch::of),
        Flat200.workload().with(SWITCH, Flat200Switch::of),
        Flat1000.workload().with(SWITCH, Flat1000Switch::of),
        RedBlack.workload().with(SWITCH, JavaSwitches::balance),
        Simplifier.workload().with(SWITCH, JavaSwitches::rule),
        Vending.workload().with(SWITCH, in -> next(in.state(), in.event())),
        Routes.workload().with(SWITCH, RoutesSwitch::of),
        Json.workload().with(SWITCH, JavaSwitches::route),
        Header.workload().with(SWITCH, JavaSwitches::decode),
        ListSum.workload().with(SWITCH, JavaSwitches::sum));
  }

  static int balance(RedBlack.Tree tree) {
    return switch (tree) {
      case Node(var a, Node(var b, Node(var c, _, int x, _), int y, _), int z, _)
          when a == BLACK && b == RED && c == RED ->
          RedBlack.rotated(x, y, z);
      case Node(var a, Node(var b, _, int x, Node(var c, _, int y, _)), int z, _)
          when a == BLACK && b == RED && c == RED ->
          RedBlack.rotated(x, y, z);
      case Node(var a, _, int x, Node(var b, Node(var c, _, int y, _), int z, _))
          when a == BLACK && b == RED && c == RED ->
          RedBlack.rotated(x, y, z);
      case Node(var a, _, int x, Node(var b, _, int y, Node(var c, _, int z, _)))
          when a == BLACK && b == RED && c == RED ->
          RedBlack.rotated(x, y, z);
      default -> RedBlack.balanced();
    };
  }

  static int rule(Simplifier.Expr expr) {
    return switch (expr) {
      case Add(Num(int a), _) when a == 0 -> Simplifier.plusZero();
      case Add(_, Num(int b)) when b == 0 -> Simplifier.plusZero();
      case Add(Num(int a), Num(int b)) -> Simplifier.sum(a, b);
      case Add(_, Neg _) -> Simplifier.difference();
      case Mul(Num(int a), _) when a == 0 -> Simplifier.timesZero();
      case Mul(_, Num(int b)) when b == 0 -> Simplifier.timesZero();
      case Mul(Num(int a), _) when a == 1 -> Simplifier.timesOne();
      case Mul(_, Num(int b)) when b == 1 -> Simplifier.timesOne();
      case Mul(Num(int a), Num(int b)) -> Simplifier.product(a, b);
      case Mul(Neg _, Neg _), Neg(Neg _) -> Simplifier.twoSigns();
      case Neg(Num(int n)) -> Simplifier.negative(n);
      default -> Simplifier.none();
    };
  }

  static int next(State state, Vending.Event event) {
    return switch (event) {
      case Coin(int cents) when state == State.IDLE -> Vending.start(cents);
      case Coin(int cents) when state == State.PAYING -> Vending.add(cents);
      case Coin(int cents) -> Vending.reject(cents);
      case Select(int slot) when state == State.PAYING && slot < 40 -> Vending.serve(slot);
      case Cancel _ when state == State.PAYING -> Vending.refund();
      case Cancel _ when state == State.BROKEN -> Vending.rest();
      case Done _ when state == State.SERVING -> Vending.rest();
      case Fault(int code) -> Vending.fail(code);
      default -> Vending.ignore();
    };
  }

  static long route(Object event) {
    if (!(event instanceof Map<?, ?> map)) {
      return Json.other();
    }
    Map<?, ?> data = map.get("data") instanceof Map<?, ?> given ? given : Map.of();
    return switch (map.get("type")) {
      case String type
          when type.equals("push")
              && data.get("ref") instanceof String ref
              && ref.startsWith("refs/tags/") ->
          Json.tag();
      case String type
          when type.equals("push")
              && data.get("items") instanceof List<?> items
              && !items.isEmpty()
              && items.getFirst() instanceof Map<?, ?> first
              && first.get("id") instanceof String id ->
          Json.commit(id);
      case String type
          when type.equals("order") && data.get("total") instanceof Integer total && total >= 100 ->
          Json.large(total);
      case String type
          when type.equals("order")
              && data.get("items") instanceof List<?> items
              && items.isEmpty() ->
          Json.empty();
      case String type
          when type.equals("comment")
              && data.get("user") instanceof Map<?, ?> user
              && Boolean.FALSE.equals(user.get("bot"))
              && user.get("name") instanceof String name ->
          Json.comment(name);
      case String type when type.equals("ping") -> Json.ping();
      case null, default -> Json.other();
    };
  }

  static long decode(byte[] frame) {
    ByteBuffer in = ByteBuffer.wrap(frame);
    return switch (frame.length < 2 ? -1 : frame[0]) {
      case 0x10 ->
          (frame.length >= 3 && frame.length >= 3 + in.getChar(1))
              ? Header.data(in.getChar(1))
              : Header.junk();
      case 0x11 ->
          frame.length >= 5 ? Header.ack(Integer.toUnsignedLong(in.getInt(1))) : Header.junk();
      case 0x12 ->
          frame.length >= 4
              ? Header.open((frame[1] & 0xFF) >> 5, Character.reverseBytes(in.getChar(2)))
              : Header.junk();
      case 0x13 -> frame[1] == 0 ? Header.close() : Header.abort(frame[1]);
      default -> Header.junk();
    };
  }

  /** Java has no tail calls, so the same walk by head and tail has to be a loop. */
  static long sum(List<Integer> numbers) {
    long total = 0;
    for (List<Integer> rest = numbers; ; ) {
      switch (rest) {
        case List<Integer> list when list.isEmpty() -> {
          return total;
        }
        case List<Integer> list -> {
          total += list.getFirst();
          rest = list.subList(1, list.size());
        }
      }
    }
  }
}
