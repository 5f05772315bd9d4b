package dev.clause.benchmarks;

import dev.clause.benchmarks.CompileBenchmark.Origin;
import dev.clause.benchmarks.Workload.Peer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks and prints their ratios. The peers take turns, a fork each, so that a slow
 * spell of the machine falls on all of them; a figure is the median of its forks.
 */
public final class Report {
  private static final int ROUNDS = Integer.getInteger("rounds", 3);

  private static final String ONLY_CLAUSES = "100 classes of 20 clauses";

  private Report() {}

  /**
   * The argument is a regular expression for the rows to run, or for "first", "project", "compile",
   * "warm" or "editor".
   */
  public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
    Predicate<String> isWanted = name -> name.matches(args[0]);
    print("JDK %s, %d processors", Runtime.version(), Runtime.getRuntime().availableProcessors());
    header(
        "workload",
        "ns a call",
        "speed / `switch`",
        "time / virtual",
        "time / hand-tuned",
        "speed / Vavr",
        "speed / in turn",
        "bytes a call");
    for (Workload<?> workload :
        Workload.all().stream().filter(each -> isWanted.test(each.name())).toList()) {
      Figures all = measure(workload);
      double clause = all.time(Peer.CLAUSE);
      print(
          "| %s | %.1f | %.2f | %.2f | %.2f | %.0f | %.1f | %.0f |",
          workload.name(),
          clause,
          all.time(Peer.SWITCH) / clause,
          clause / all.time(Peer.VIRTUAL),
          clause / all.time(Peer.HAND),
          all.time(Peer.VAVR) / clause,
          all.time(Peer.IN_TURN) / clause,
          all.bytes(Peer.CLAUSE));
    }
    header("form", "ns a call", "speed / plain Java", "bytes a call", "plain Java's");
    for (Workload<?> workload :
        Workload.forms().stream().filter(each -> isWanted.test(each.name())).toList()) {
      Figures all = measure(workload);
      print(
          "| %s | %.1f | %.2f | %.0f | %.0f |",
          workload.name(),
          all.time(Peer.CLAUSE),
          all.time(Peer.HAND) / all.time(Peer.CLAUSE),
          all.bytes(Peer.CLAUSE),
          all.bytes(Peer.HAND));
    }
    header("once", "ms", "against", "ms", "ratio");
    if (isWanted.test("first")) {
      compare(
          "first call of three private clauses",
          first(PrivateClauses.NAME, Peer.CLAUSE),
          "package-private ones",
          first(PrivateClauses.NAME, Peer.HAND));
      compare(
          "first call among 1,000 records",
          first("1000 flat records", Peer.CLAUSE),
          "among 48",
          first("48 flat records", Peer.CLAUSE));
    }
    if (isWanted.test("project")) {
      build("1,000 classes, 50 with clauses", 50, 950, false);
      build("200 classes, none with clauses", 0, 200, false);
    }
    if (isWanted.test("compile")) {
      build(ONLY_CLAUSES, 100, 0, false);
      compare(
          "10,000 clauses, cold JVM",
          compile(1, 10_000, 0, Origin.CLAUSE, false),
          "1,000 clauses",
          compile(1, 1_000, 0, Origin.CLAUSE, false));
    }
    if (isWanted.test("warm")) {
      build(ONLY_CLAUSES, 100, 0, true);
    }
    if (isWanted.test("editor")) {
      EditorBenchmark.report();
    }
    // The protocol's threads would linger for a minute.
    System.exit(0);
  }

  /** One build with Clause, with a processor that does no work, and with none. */
  private static void build(String name, int classes, int ordinary, boolean warm)
      throws RunnerException {
    double[] times =
        medians(
            compile(classes, 20, ordinary, Origin.WRITTEN, warm),
            compile(classes, 20, ordinary, Origin.CLAUSE, warm),
            compile(classes, 20, ordinary, Origin.COPIED, warm));
    String against = classes == 0 ? "no processor" : "dispatchers written out";
    row(name + (warm ? ", warm JVM" : ", cold JVM"), times[1], against, times[0]);
    row("the same, by a processor that only copies", times[2], against, times[0]);
  }

  private record Figures(Map<Peer, List<Double>> times, Map<Peer, List<Double>> allocations) {
    double time(Peer peer) {
      return median(times.getOrDefault(peer, List.of(Double.NaN)));
    }

    double bytes(Peer peer) {
      return median(allocations.getOrDefault(peer, List.of(Double.NaN)));
    }
  }

  private static Figures measure(Workload<?> workload) throws RunnerException {
    if (!workload.dissenters().isEmpty()) {
      throw new IllegalStateException(
          workload.name() + ": other answers from " + workload.dissenters());
    }
    Figures figures = new Figures(new EnumMap<>(Peer.class), new EnumMap<>(Peer.class));
    for (int round = 0; round < ROUNDS; round++) {
      for (Peer peer : EnumSet.copyOf(workload.peers().keySet())) {
        RunResult result =
            run(
                options("DispatchBenchmark.dispatch", Mode.AverageTime, 4, 3)
                    .warmupTime(TimeValue.milliseconds(300))
                    .measurementTime(TimeValue.milliseconds(150))
                    .timeUnit(TimeUnit.NANOSECONDS)
                    .addProfiler(GCProfiler.class)
                    .param("workload", workload.name())
                    .param("peer", peer.name()));
        figures
            .times
            .computeIfAbsent(peer, key -> new ArrayList<>())
            .add(result.getPrimaryResult().getStatistics().getPercentile(50) / workload.size());
        figures
            .allocations
            .computeIfAbsent(peer, key -> new ArrayList<>())
            .add(
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore()
                    / workload.size());
      }
    }
    return figures;
  }

  private static ChainedOptionsBuilder first(String workload, Peer peer) {
    return options("DispatchBenchmark.first", Mode.SingleShotTime, 0, 1)
        .timeUnit(TimeUnit.MILLISECONDS)
        .param("workload", workload)
        .param("peer", peer.name());
  }

  private static ChainedOptionsBuilder compile(
      int classes, int clauses, int ordinary, Origin origin, boolean warm) {
    return options("CompileBenchmark", Mode.SingleShotTime, warm ? 12 : 0, warm ? 3 : 1)
        .timeUnit(TimeUnit.MILLISECONDS)
        .param("classes", "" + classes)
        .param("clauses", "" + clauses)
        .param("ordinary", "" + ordinary)
        .param("origin", origin.name());
  }

  private static double[] medians(ChainedOptionsBuilder... peers) throws RunnerException {
    List<List<Double>> times =
        Stream.of(peers).<List<Double>>map(peer -> new ArrayList<>()).toList();
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < peers.length; i++) {
        times.get(i).add(run(peers[i]).getPrimaryResult().getScore());
      }
    }
    return times.stream().mapToDouble(Report::median).toArray();
  }

  private static void compare(
      String name, ChainedOptionsBuilder own, String against, ChainedOptionsBuilder other)
      throws RunnerException {
    double[] times = medians(own, other);
    row(name, times[0], against, times[1]);
  }

  private static void row(String name, double own, String against, double other) {
    print("| %s | %.1f | %s | %.1f | %.2f |", name, own, against, other, own / other);
  }

  private static void header(String... columns) {
    print("%n| %s |%n|%s", String.join(" | ", columns), "---|".repeat(columns.length));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values).replace("NaN", "-"));
  }

  private static ChainedOptionsBuilder options(
      String benchmark, Mode mode, int warmUps, int measurements) {
    return new OptionsBuilder()
        .include(benchmark)
        .mode(mode)
        .forks(1)
        .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
        .warmupIterations(warmUps)
        .measurementIterations(measurements)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
    return new Runner(options.build()).runSingle();
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
