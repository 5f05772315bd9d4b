package app;

import dev.clause.Clause;
import dev.clause.Guard;
import dev.clause.Head;
import java.io.IOException;

/** Private clauses, guards and helpers under a public head. */
public final class Main {
  private record Coin(int cents) {}

  record Note(int euros) {}

  @SuppressWarnings("unused") // A guard reads it.
  private int least = 10;

  private Main() {}

  /**
   * Names a payment.
   *
   * @param <T> its type
   * @param payment what was paid
   * @return its name
   * @throws IOException never
   */
  @Head(otherwise = "'other'")
  public <T> String name(T payment) throws IOException {
    return MainDispatcher.name(this, payment);
  }

  @Clause("%{cents: int cents} when isRound(cents) and doubled(cents) >= least")
  private String coin(int cents) {
    return cents + " cents";
  }

  @Clause("Note(5) = note")
  @Clause("Note(10) = note")
  private static String note(Note note) {
    return note.euros() + " euros";
  }

  @Guard
  private static boolean isRound(int cents) {
    return cents % 10 == 0;
  }

  @SuppressWarnings("unused") // A guard calls it.
  private static int doubled(int cents) {
    return 2 * cents;
  }

  /**
   * Fails if a clause has stopped working.
   *
   * @param args none
   * @throws IOException never
   */
  public static void main(String[] args) throws IOException {
    Main main = new Main();
    String answers = main.name(new Coin(20)) + ", " + main.name(new Note(5)) + ", " + main.name(1);
    if (!answers.equals("20 cents, 5 euros, other")) {
      throw new AssertionError(answers);
    }
  }
}
