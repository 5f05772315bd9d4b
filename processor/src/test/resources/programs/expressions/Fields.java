package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** A name that nothing binds is the field that Java would find, read when Java would read it. */
public class Fields extends FieldsBase {
  private static final int[] STEPS = {1, 2};
  private static int calls;
  private final int row = 3;
  private final List<String> blocked = List.of("eve");
  private int limit = 10;
  private int count;
  private String firstName = "Ada";

  int limit() { return -1; }
  boolean bump() { count++; return true; }
  int next() { return ++count; }

  @Head(otherwise = "limit - n")
  @Clause("user, _ when blocked.contains(user) -> inherited")
  @Clause("_, n when n > limit -> STEPS[1] + STEPS.length + calls")
  int left(String user, int n) { return FieldsDispatcher.left(this, user, n); }

  // The same test before and after a call is two tests, and the second is not dead.
  @Head(otherwise = "'never'")
  @Clause("_ when count > 0 -> 'before'")
  @Clause("_ when not bump() -> 'refused'")
  @Clause("_ when count > 0 -> 'after ' + count")
  String changed() { return FieldsDispatcher.changed(this); }

  @Head(otherwise = "false") @Clause("_ when count < next() -> true")
  boolean readBeforeCall() { return FieldsDispatcher.readBeforeCall(this); }

  @Head(otherwise = "-1") @Clause("_ when count >= 0 and bump() -> count + this.count + ^count")
  int readAgain() { return FieldsDispatcher.readAgain(this); }

  @Head(otherwise = "z ? c : row") Object constantField(boolean z, char c) { return FieldsDispatcher.constantField(this, z, c); }
  @Head(otherwise = "first_name") String spelt() { return FieldsDispatcher.spelt(this); }
  @Head(otherwise = "N * in.length()") static int named(int N, String in) { return FieldsDispatcher.named(N, in); }

  static class Box {
    int[] items = {7};
    List<Integer> getItems() { return List.of(); }
  }

  // The accessor comes first, but has no index.
  @Head(otherwise = "box.items[0] + box.items.length") static int field(Box box) { return FieldsDispatcher.field(box); }

  class Seat {
    private Seat() {}
    @Head(otherwise = "calls + 1") int place() { return Fields_SeatDispatcher.place(this); }
  }

  @Head(otherwise = "new Seat().place() + other.new Seat().place()") int seats(Fields other) { return FieldsDispatcher.seats(this, other); }

  public static void main(String[] args) {
    eq(5, new Fields().left("eve", 1));
    eq(4, new Fields().left("ann", 13));
    eq(6, new Fields().left("ann", 4));
    eq("after 1", new Fields().changed());
    eq(true, new Fields().readBeforeCall());
    eq(3, new Fields().readAgain());
    eq('a', new Fields().constantField(true, 'a'));
    eq("Ada", new Fields().spelt());
    eq(6, named(3, "ab"));
    eq(8, field(new Box()));
    eq(2, new Fields().seats(new Fields()));
  }
}

class FieldsBase {
  protected int inherited = 5;
}
