package dev.clause.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a project of classes with clauses, and of ordinary ones. It needs nothing but the JDK. */
public final class ProjectSources {
  private static final List<String> FORMS =
      List.of(
          "Circle(%d), 'a' <> rest|String rest",
          "Rect(w, %d), _ when w > 0|int w",
          "%%Label{text: 'word%d', color: :red}, rest|String rest",
          "Pair(Circle(w), Rect(%d, w)), ''|int w",
          "Group([Circle(w), _ | _]), 'key%d'|int w");

  private ProjectSources() {}

  /** Writes the project of 1,000 classes into the folder that is given. */
  public static void main(String[] args) throws IOException {
    write(Path.of(args[0]), 50, 20, 950);
  }

  static List<Path> write(Path folder, int classes, int clauses, int ordinary) throws IOException {
    List<Path> files =
        new ArrayList<>(List.of(Files.writeString(folder.resolve("Shapes.java"), shapes())));
    for (int i = 0; i < classes; i++) {
      files.add(
          Files.writeString(folder.resolve("Rules" + i + ".java"), rules("Rules" + i, clauses)));
    }
    for (int i = 0; i < ordinary; i++) {
      files.add(Files.writeString(folder.resolve("Service" + i + ".java"), service(i)));
    }
    return files;
  }

  private static String shapes() {
    return """
        interface Shapes {
          enum Color { RED, GREEN }
          sealed interface Shape {}
          record Circle(int radius) implements Shape {}
          record Rect(int width, int height) implements Shape {}
          record Label(String text, Color color) implements Shape {}
          record Pair(Shape left, Shape right) implements Shape {}
          record Group(java.util.List<Shape> members) implements Shape {}
        }
        """;
  }

  /** Thirty lines of everyday Java, which use the class before. */
  private static String service(int index) {
    return """
      import java.util.*;
      import java.util.stream.*;

      public class Service# {
        public record Entry(String name, int size) {}

        private final Map<String, List<Entry>> entries = new HashMap<>();
        private final Service@ next;

        public Service#(Service@ next) { this.next = Objects.requireNonNull(next); }

        public void add(String owner, String name, int size) {
          if (size < 0) throw new IllegalArgumentException("size " + size + " of " + name);
          entries.computeIfAbsent(owner, key -> new ArrayList<>()).add(new Entry(name, size));
        }

        public int total(String owner) {
          int total = 0;
          for (Entry entry : entries.getOrDefault(owner, List.of())) total += entry.size();
          return total == 0 ? next.total(owner) : total;
        }

        public String largest(int count) {
          return entries.values().stream().flatMap(List::stream)
              .sorted(Comparator.comparingInt(Entry::size).reversed())
              .limit(count).map(Entry::name).collect(Collectors.joining(", "));
        }

        @Override public String toString() { return "service of " + entries.keySet(); }
      }
      """
        .replace("#", "" + index)
        .replace("Service@", "Service" + Math.max(0, index - 1));
  }

  private static String rules(String name, int clauses) {
    StringBuilder text = new StringBuilder("import dev.clause.*;\nclass " + name + " {\n");
    text.append(
        "@Head static String f(Shapes.Shape shape, String s) { return %sDispatcher.f(shape, s); }\n"
            .formatted(name));
    for (int i = 0; i < clauses - 1; i++) {
      String form = FORMS.get(i % FORMS.size()).formatted(i);
      String parameter = form.substring(form.lastIndexOf('|') + 1);
      text.append(
          "@Clause(\"%s\") static String c%d(%s) { return String.valueOf(%s); }\n"
              .formatted(
                  form.substring(0, form.lastIndexOf('|')),
                  i,
                  parameter,
                  parameter.substring(parameter.indexOf(' ') + 1)));
    }
    return text.append("@Clause(\"_, _\") static String other() { return \"\"; }\n}\n").toString();
  }
}
