package dev.clause.benchmarks;

import static io.vavr.API.$;
import static io.vavr.API.Case;
import static io.vavr.API.Match;
import static io.vavr.Patterns.$Tuple2;
import static io.vavr.Predicates.instanceOf;

import dev.clause.Clause;
import dev.clause.Head;
import io.vavr.Tuple;
import java.util.List;
import java.util.Random;

/** A state machine of two arguments: an enum, and events that carry data. */
final class Vending {
  enum State {
    IDLE,
    PAYING,
    SERVING,
    BROKEN
  }

  sealed interface Event {}

  record Coin(int cents) implements Event {}

  record Select(int slot) implements Event {}

  record Cancel() implements Event {}

  record Done() implements Event {}

  record Fault(int code) implements Event {}

  record Input(State state, Event event) {}

  private Vending() {}

  @Head
  static int next(State state, Event event) {
    return VendingDispatcher.next(state, event);
  }

  @Clause(":idle, Coin(cents)")
  static int start(int cents) {
    return 100 + cents;
  }

  @Clause(":paying, Coin(cents)")
  static int add(int cents) {
    return 300 + 2 * cents;
  }

  @Clause(":paying, Select(slot) when slot < 40")
  static int serve(int slot) {
    return 700 + slot;
  }

  @Clause(":paying, :cancel")
  static int refund() {
    return 1;
  }

  @Clause("_, Fault(code)")
  static int fail(int code) {
    return -code;
  }

  @Clause(":serving, :done")
  @Clause(":broken, :cancel")
  static int rest() {
    return 2;
  }

  @Clause(":serving or :broken, Coin(cents)")
  static int reject(int cents) {
    return 900 - cents;
  }

  @Clause("_, _")
  static int ignore() {
    return 0;
  }

  static int hand(State state, Event event) {
    if (event instanceof Coin coin) {
      return state == State.IDLE
          ? start(coin.cents)
          : state == State.PAYING ? add(coin.cents) : reject(coin.cents);
    } else if (event instanceof Fault fault) {
      return fail(fault.code);
    } else if (state == State.PAYING) {
      if (event instanceof Select select) {
        return select.slot < 40 ? serve(select.slot) : ignore();
      }
      return event instanceof Cancel ? refund() : ignore();
    }
    boolean rests =
        (state == State.SERVING && event instanceof Done)
            || (state == State.BROKEN && event instanceof Cancel);
    return rests ? rest() : ignore();
  }

  static int vavr(State state, Event event) {
    return Match(Tuple.of(state, event))
        .of(
            Case($Tuple2($(State.IDLE), $(instanceOf(Coin.class))), (s, e) -> start(e.cents)),
            Case($Tuple2($(State.PAYING), $(instanceOf(Coin.class))), (s, e) -> add(e.cents)),
            Case(
                $Tuple2(
                    $(State.PAYING),
                    $((Event e) -> e instanceof Select select && select.slot < 40)),
                (s, e) -> serve(((Select) e).slot)),
            Case($Tuple2($(State.PAYING), $(instanceOf(Cancel.class))), Vending::refund),
            Case($Tuple2($(), $(instanceOf(Fault.class))), (s, e) -> fail(e.code)),
            Case($Tuple2($(State.SERVING), $(instanceOf(Done.class))), Vending::rest),
            Case($Tuple2($(State.BROKEN), $(instanceOf(Cancel.class))), Vending::rest),
            Case($Tuple2($(), $(instanceOf(Coin.class))), (s, e) -> reject(e.cents)),
            Case($(), Vending::ignore));
  }

  private static Input random(Random random) {
    int n = random.nextInt(50);
    List<Event> events =
        List.of(new Coin(n), new Select(n), new Cancel(), new Done(), new Fault(n));
    return new Input(State.values()[random.nextInt(4)], events.get(random.nextInt(5)));
  }

  static Workload<Input> workload() {
    return Workload.of(
            "state machine",
            Vending::random,
            in -> next(in.state, in.event),
            in -> hand(in.state, in.event))
        .with(Workload.Peer.VAVR, in -> vavr(in.state, in.event));
  }
}
