package app;

import dev.clause.Clause;
import dev.clause.Head;
import dev.clause.Tail;
import java.util.List;

public final class Main {
  private Main() {}

  private record Pet(String name) {}

  @Head
  public static String name(Object owner) {
    return MainDispatcher.name(owner);
  }

  @Clause("%{name: name}")
  static String named(String name) {
    return name;
  }

  @Clause("[first | _]")
  static Tail<String> inside(Object first) {
    return MainDispatcher.nameTail(first);
  }

  public static void main(String[] args) {
    String answers = name(List.of(new Pet("Rex")));
    if (!answers.equals("Rex")) {
      throw new AssertionError(answers);
    }
  }
}
