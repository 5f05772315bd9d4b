package dev.clause.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the workloads that are too long and too regular to keep by hand. The build runs this file
 * by itself, before it compiles the module. Vavr's cases have their type arguments written out,
 * because javac takes minutes to infer 200 of them together.
 */
public final class LongSources {
  private static final List<String> RESOURCES =
      List.of(
          "users",
          "teams",
          "orders",
          "invoices",
          "products",
          "carts",
          "payments",
          "shipments",
          "reviews",
          "sessions",
          "tokens",
          "accounts",
          "addresses",
          "coupons",
          "messages",
          "files",
          "reports",
          "webhooks",
          "jobs",
          "projects");
  private static final List<String> ACTIONS =
      List.of(
          "list",
          "search",
          "count",
          "export",
          "create",
          "show/",
          "edit/",
          "delete/",
          "history/",
          "copy/");

  private record Route(int number, String path) {
    boolean isPrefix() {
      return path.endsWith("/");
    }

    String call() {
      return "Routes.route%d(%s)"
          .formatted(number, isPrefix() ? "path.substring(" + path.length() + ")" : "");
    }
  }

  private final Path folder;

  private LongSources(Path folder) {
    this.folder = folder;
  }

  /** The argument is the folder to write to. */
  public static void main(String[] args) throws IOException {
    LongSources sources = new LongSources(Path.of(args[0]));
    sources.flat(4);
    sources.flat(48);
    sources.flat(200);
    sources.flat(1000);
    sources.routes();
  }

  private void write(String root, String name, String body) throws IOException {
    Path file = folder.resolve(root + "/dev/clause/benchmarks/" + name + ".java");
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        """
        package dev.clause.benchmarks;

        import static io.vavr.API.*;
        import static io.vavr.Predicates.*;

        @SuppressWarnings("all")
        final class %s {
        %s}
        """
            .formatted(name, body));
  }

  private static String each(int count, String separator, String template) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", "" + i))
        .collect(Collectors.joining(separator));
  }

  private void flat(int count) throws IOException {
    String name = "Flat" + count;
    // No one would write a ladder or a Vavr match for the wide ones.
    int inTurn = count < 100 ? count : 1;
    write(
        "java",
        name,
        """
        sealed interface Item { int virtual(); }
        %s

        @dev.clause.Head(total = true) static int clause(Item item) { return %sDispatcher.clause(item); }
        %s

        static int hand(Item item) {
        %s
          throw new IllegalArgumentException();
        }

        static int vavr(Item item) {
          return Match(item).<Integer>of(
        %s);
        }

        static Workload<Item> workload() {
          java.util.function.Function<java.util.Random, Item> input = random -> switch (random.nextInt(%d)) {
        %s
            default -> throw new IllegalStateException();
          };
          return new Workload<Item>("%d flat records", Workload.INPUTS, input, java.util.Map.of(Workload.Peer.CLAUSE, item -> clause(item), Workload.Peer.VIRTUAL, Item::virtual))%s;
        }
        """
            .formatted(
                each(
                    count,
                    "\n",
                    "record R#(int n) implements Item { public int virtual() { return on#(n); } }"),
                name,
                each(
                    count,
                    "\n",
                    "@dev.clause.Clause(\"R#(n)\") static int on#(int n) { return n * (# + 2) + #; }"),
                each(inTurn, "\n", "  if (item instanceof R# r) return on#(r.n());"),
                each(
                    inTurn,
                    ",\n",
                    "    io.vavr.API.<R#, Integer>Case($(instanceOf(R#.class)), r -> on#(r.n()))"),
                count,
                each(count, "\n", "    case # -> new R#(random.nextInt(1000));"),
                count,
                inTurn < count
                    ? ""
                    : ".with(Workload.Peer.HAND, item -> hand(item)).with(Workload.Peer.VAVR, item -> vavr(item))"));
    write(
        "java25",
        name + "Switch",
        "static int of(%s.Item item) {\n  return switch (item) {\n%s\n  };\n}\n"
            .formatted(
                name,
                each(count, "\n", "    case %s.R# r -> %s.on#(r.n());".formatted(name, name))));
  }

  private void routes() throws IOException {
    List<Route> routes = new ArrayList<>();
    RESOURCES.forEach(
        resource ->
            ACTIONS.forEach(
                action -> routes.add(new Route(routes.size(), "/api/" + resource + "/" + action))));
    BiFunction<String, String, String> lines =
        (exact, prefix) ->
            routes.stream()
                .map(
                    route ->
                        (route.isPrefix() ? prefix : exact)
                            .replace("#", "" + route.number)
                            .replace("PATH", route.path)
                            .replace("CALL", route.call()))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    write(
        "java",
        "Routes",
        """
        private static final RouteTable TABLE = new RouteTable(java.util.List.of(%s));

        @dev.clause.Head static int clause(String path) { return RoutesDispatcher.clause(path); }
        %s
        @dev.clause.Clause("_") static int notFound() { return -1; }

        static int hand(String path) {
          return switch (TABLE.find(path)) {
        %s
            default -> notFound();
          };
        }

        static int inTurn(String path) {
        %s
          return notFound();
        }

        static int vavr(String subject) {
          return Match(subject).<Integer>of(
        %s
            Case($(), path -> notFound()));
        }

        static Workload<String> workload() {
          return Workload.of("200 routes", TABLE::randomPath, Routes::clause, Routes::hand)
              .with(Workload.Peer.IN_TURN, Routes::inTurn).with(Workload.Peer.VAVR, Routes::vavr);
        }
        """
            .formatted(
                routes.stream()
                    .map(route -> '"' + route.path + '"')
                    .collect(Collectors.joining(", ")),
                lines.apply(
                    "@dev.clause.Clause(\"'PATH'\") static int route#() { return #; }",
                    "@dev.clause.Clause(\"'PATH' <> id\") static int route#(String id) { return # + 1000 * id.length(); }"),
                lines.apply("    case # -> CALL;", "    case # -> CALL;"),
                lines.apply(
                    "  if (path.equals(\"PATH\")) return CALL;",
                    "  if (path.startsWith(\"PATH\")) return CALL;"),
                lines.apply(
                    "    io.vavr.API.<String, Integer>Case($(\"PATH\"), path -> CALL),",
                    "    io.vavr.API.<String, Integer>Case($((String s) -> s.startsWith(\"PATH\")), path -> CALL),")));
    write(
        "java25",
        "RoutesSwitch",
        "static int of(String path) {\n  return switch (path) {\n%s\n    default -> {\n%s\n      yield Routes.notFound();\n    }\n  };\n}\n"
            .formatted(
                lines.apply("    case \"PATH\" -> CALL;", ""),
                lines.apply("", "      if (path.startsWith(\"PATH\")) yield CALL;")));
  }
}
