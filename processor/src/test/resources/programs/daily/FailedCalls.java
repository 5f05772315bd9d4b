package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** A failed call marks the part of each clause that failed, and runs nothing again. */
public class FailedCalls {
  enum State { LOCKED, OPEN }
  sealed interface Event {}
  record Coin(int cents) implements Event {}
  record Push() implements Event {}
  record User(String name, User boss) {}

  private State state = State.LOCKED;
  private int price = 50;
  static int runs;

  @SuppressWarnings("clause:missing")
  @Head(match = "state, event")
  @Clauses("""
      :open, :push -> :locked
      :locked, Coin(cents)
          when cents > least and cents >= price -> :open
      """)
  State on(Event event, int least, String password) {
    return FailedCallsDispatcher.on(this, event, least, password);
  }

  static boolean isKnown(Object id) { return ++runs < 0; }
  static int size(String text) { runs++; return text.length(); }

  @Head
  @Clauses("""
      %{'data' => %{'amount' => int n}}          -> n
      %{'refund' => _}                           -> 0
      %{'id' => id} when isKnown(id)             -> 0
      %{'id' => id} when isKnown(id) and id != 1 -> 0
      %{'id' => size(0), 'data' => nil}          -> 0
      (%{'a' => x} or %{'id' => x}) when x == 7  -> 0
      %{'user' => User u} when u.boss.name == '' -> 0
      """)
  static int amount(Map<String, Object> body) { return FailedCallsDispatcher.amount(body); }

  @Clause(pattern = "%{'id' => id}", guard = "id > 0")
  private static int numbered(int id) { return id; }

  @Head(match = "size(first), size(second)")
  @Clause("0, 0 -> 0")
  @Clause("1, 5 -> 1")
  static int sizes(String first, String second) { return FailedCallsDispatcher.sizes(first, second); }

  @Dispatcher(redact = true)
  static class Secret {
    @SuppressWarnings("clause:missing")
    @Head @Clause("[pin] when pin == '0000' -> 0")
    static int of(List<String> pins) { return FailedCalls_SecretDispatcher.of(pins); }
  }

  static void says(String expected, java.util.function.Supplier<Object> call) {
    eq(expected.strip(), noMatch(call::get).getMessage());
  }

  public static void main(String[] args) {
    says("""
        no function clause matching in FailedCalls.on/3
          state: LOCKED
          event: Coin[cents=20]
          least: 5
          clauses tried:
            :open, :push -> :locked
            ^^^^^ found LOCKED
            :locked, Coin(cents) when cents > least and cents >= price -> :open
                                                        ^^^^^^^^^^^^^^ cents = 20, price = 50
        """, () -> new FailedCalls().on(new Coin(20), 5, "hunter2"));
    says("""
        no function clause matching in FailedCalls.amount/1
          argument 1: {data={amount=1.5}, id=x, user=User[name=Al, boss=null]}
          clauses tried:
            %{'data' => %{'amount' => int n}} -> n
                                      ^^^^^ found 1.5
            %{'refund' => _} -> 0
              ^^^^^^^^ absent
            %{'id' => id} when isKnown(id) -> 0
                               ^^^^^^^^^^^ id = "x"
            %{'id' => id} when isKnown(id) and id != 1 -> 0
                               ^^^^^^^^^^^^^^^^^^^^^^^ somewhere here
            %{'id' => size(0), 'data' => nil} -> 0
                      ^^^^^^^^^^^^^^^^^^^^^^ somewhere here
            (%{'a' => x} or %{'id' => x}) when x == 7 -> 0
                                               ^^^^^^ x = "x"
            %{'user' => User u} when u.boss.name == '' -> 0
                                     ^^^^^^^^^^^^^^^^^ u.boss.name = (not read)
            numbered: %{'id' => id} when id > 0
                                ^^ found "x"
        """, () -> amount(new TreeMap<>(Map.of("id", "x", "data", Map.of("amount", 1.5), "user", new User("Al", null)))));
    eq(3, runs);
    says("""
        no function clause matching in FailedCalls.sizes/2
          size(first): 2
          size(second): (not read)
          clauses tried:
            0, 0 -> 0
            ^ found 2
            1, 5 -> 1
            ^ found 2
        """, () -> sizes("ab", "c"));
    eq(true, noMatch(() -> sizes("a", "cd")).getMessage().endsWith("^ found 2"));
    eq(6, runs);
    eq(true, noMatch(() -> Secret.of(List.of("1234"))).getMessage().endsWith("^ pin = java.lang.String"));
  }
}
