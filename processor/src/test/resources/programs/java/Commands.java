package cases;

import static cases.Check.*;

import dev.clause.*;
import java.util.*;

/** Lists of overlapping lengths that differ in their first word, and membership in sets. */
public class Commands {
  @Head static String run(Set<String> banned, String... words) { return CommandsDispatcher.run(banned, words); }
  @Clause("_, ['get', key]") static String get(String key) { return "get " + key; }
  @Clause("_, ['set', _ | values]") static String set(List<String> values) { return "set " + values; }
  @Clause("_, [_, 'now']") static String urgent() { return "urgent"; }
  @Clause("_, ['del' or 'rm', _]") static String delete() { return "delete"; }
  @Clause("_, ['quit' | _]") static String quit() { return "quit"; }
  @Clause("banned, [word | _] when word in banned") static String refuse() { return "banned"; }
  @Clause("_, _") static String unknown() { return "?"; }

  public static void main(String[] args) {
    Set<String> banned = Set.of("drop");
    eq(List.of("get k", "?", "?"), List.of(run(banned, "get", "k"), run(banned, "get"), run(banned, "get", "k", "k")));
    eq(List.of("set []", "set [1]", "?"), List.of(run(banned, "set", "k"), run(banned, "set", "k", "1"), run(banned, "set")));
    eq(List.of("get now", "urgent", "delete"), List.of(run(banned, "get", "now"), run(banned, "rm", "now"), run(banned, "rm", "k")));
    eq(List.of("quit", "urgent", "?"), List.of(run(banned, "quit"), run(banned, "quit", "now"), run(banned)));
    eq(List.of("banned", "?"), List.of(run(banned, "drop"), run(banned, null, "k")));
    Set<String> anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.add("drop");
    eq(List.of("banned", "?"), List.of(run(anyCase, "drop"), run(anyCase, "DROP")));
  }
}
