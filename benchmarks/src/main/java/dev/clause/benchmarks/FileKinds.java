package dev.clause.benchmarks;

import dev.clause.Clause;
import dev.clause.Head;
import java.util.List;

/** Guards with calls. */
final class FileKinds {
  private static final List<String> NAMES =
      List.of(
          "",
          ".profile",
          "photo.png",
          "notes.txt",
          "2026-plan",
          "Makefile",
          "a very long name indeed",
          "a/b");

  private FileKinds() {}

  @Head(otherwise = "6")
  @Clause("name when name.isEmpty() -> 0")
  @Clause("name when name.startsWith('.') -> 1")
  @Clause("name when name.endsWith('.png') or name.endsWith('.jpg') -> 2")
  @Clause("name when Character.isDigit(name.charAt(0)) -> 3")
  @Clause("name when name.indexOf('/') >= 0 -> 4")
  @Clause("name when isLong(name) and name.contains(' ') -> 5")
  static int kind(String name) {
    return FileKindsDispatcher.kind(name);
  }

  static boolean isLong(String name) {
    return name.length() > 12;
  }

  static int plain(String name) {
    if (name == null) {
      return 6;
    } else if (name.isEmpty()) {
      return 0;
    } else if (name.startsWith(".")) {
      return 1;
    } else if (name.endsWith(".png") || name.endsWith(".jpg")) {
      return 2;
    } else if (Character.isDigit(name.charAt(0))) {
      return 3;
    } else if (name.indexOf("/") >= 0) {
      return 4;
    }
    return isLong(name) && name.contains(" ") ? 5 : 6;
  }

  static Workload<String> workload() {
    return Workload.of(
        "guards with calls",
        random -> NAMES.get(random.nextInt(NAMES.size())),
        FileKinds::kind,
        FileKinds::plain);
  }
}
