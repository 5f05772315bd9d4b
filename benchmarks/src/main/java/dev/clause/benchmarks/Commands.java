package dev.clause.benchmarks;

import dev.clause.Clause;
import dev.clause.Head;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Regular expressions. */
final class Commands {
  private static final List<String> LINES =
      List.of("go north", "take 12 coins", "say hello there", "wait", "go 7");
  private static final Pattern GO = Pattern.compile("go (?<way>[a-z]+)");
  private static final Pattern TAKE = Pattern.compile("take [0-9]+ (?<thing>[a-z]+)");
  private static final Pattern SAY = Pattern.compile("say .*");

  private Commands() {}

  @Head(otherwise = "0")
  @Clause("~r/go (?<way>[a-z]+)/ -> way.length()")
  @Clause("~r/take [0-9]+ (?<thing>[a-z]+)/ -> thing.hashCode()")
  @Clause("~r/say .*/ -> 1")
  static int run(String line) {
    return CommandsDispatcher.run(line);
  }

  static int plain(String line) {
    Matcher go = GO.matcher(line);
    if (go.matches()) {
      return go.group("way").length();
    }
    Matcher take = TAKE.matcher(line);
    if (take.matches()) {
      return take.group("thing").hashCode();
    }
    return SAY.matcher(line).matches() ? 1 : 0;
  }

  static Workload<String> workload() {
    return Workload.of(
        "regular expressions",
        random -> LINES.get(random.nextInt(LINES.size())),
        Commands::run,
        Commands::plain);
  }
}
