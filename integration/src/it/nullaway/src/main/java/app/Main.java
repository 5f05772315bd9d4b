package app;

import dev.clause.Clause;
import dev.clause.Head;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class Main {
  private Main() {}

  record Person(@Nullable String name, List<@Nullable String> tags) {}

  @Head
  static @Nullable String label(@Nullable Person person) {
    return MainDispatcher.label(person);
  }

  @Clause("Person(nil, [tag | _])")
  static @Nullable String tagged(@Nullable String tag) {
    return tag;
  }

  @Clause("Person(name, _) when is_binary(name)")
  static String named(String name) {
    return name;
  }

  @Clause("_")
  static @Nullable String unknown() {
    return null;
  }

  public static void main(String[] args) {
    String answers = label(null) + label(new Person("Ada", List.of()));
    if (!answers.equals("nullAda")) {
      throw new AssertionError(answers);
    }
  }
}
