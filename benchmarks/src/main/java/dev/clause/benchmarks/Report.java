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
import java.util.function.Function;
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

  private Report() {}

  /** The argument is a regular expression for the rows to run; "compile" and "editor" are two. */
  public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
    System.out.printf(
        Locale.ROOT,
        "JDK %s, %d processors%n%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors());
    System.out.println(
        "| workload | ns a call | speed / `switch` | time / hand-tuned | speed / Vavr | speed / in turn | bytes a call |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (Workload<?> workload : Workload.all()) {
      if (workload.name().matches(args[0])) {
        dispatch(workload);
      }
    }
    if ("compile".matches(args[0])) {
      System.out.println("\n| compilation | ms | against | ms | ratio |\n|---|---|---|---|---|");
      for (boolean warm : List.of(true, false)) {
        String jvm = warm ? ", warm JVM" : ", cold JVM";
        double[] many =
            medians(
                compile(100, 20, Origin.WRITTEN, warm),
                compile(100, 20, Origin.CLAUSE, warm),
                compile(100, 20, Origin.COPIED, warm));
        compare("100 classes of 20 clauses" + jvm, many[1], "dispatchers written out", many[0]);
        compare(
            "the same, by a processor that only copies" + jvm,
            many[2],
            "dispatchers written out",
            many[0]);
        double[] large =
            medians(
                compile(1, 1_000, Origin.CLAUSE, warm), compile(1, 10_000, Origin.CLAUSE, warm));
        compare("10,000 clauses, 512 MB heap" + jvm, large[1], "1,000 clauses", large[0]);
      }
    }
    if ("editor".matches(args[0])) {
      EditorBenchmark.report();
    }
    // The protocol's threads would linger for a minute.
    System.exit(0);
  }

  private static void dispatch(Workload<?> workload) throws RunnerException {
    if (!workload.dissenters().isEmpty()) {
      throw new IllegalStateException(
          workload.name() + ": other answers from " + workload.dissenters());
    }
    Map<Peer, List<Double>> times = new EnumMap<>(Peer.class);
    List<Double> bytes = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Peer peer : EnumSet.copyOf(workload.peers().keySet())) {
        RunResult result =
            run(
                options(DispatchBenchmark.class, Mode.AverageTime, 4, 4)
                    .warmupTime(TimeValue.milliseconds(300))
                    .measurementTime(TimeValue.milliseconds(300))
                    .timeUnit(TimeUnit.NANOSECONDS)
                    .addProfiler(GCProfiler.class)
                    .param("workload", workload.name())
                    .param("peer", peer.name()));
        times
            .computeIfAbsent(peer, key -> new ArrayList<>())
            .add(result.getPrimaryResult().getStatistics().getPercentile(50) / workload.size());
        if (peer == Peer.CLAUSE) {
          bytes.add(
              Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                      .getScore()
                  / workload.size());
        }
      }
    }
    Function<Peer, Double> time = peer -> median(times.getOrDefault(peer, List.of(Double.NaN)));
    double clause = time.apply(Peer.CLAUSE);
    String row =
        String.format(
            Locale.ROOT,
            "| %s | %.1f | %.2f | %.2f | %.0f | %.1f | %.0f |",
            workload.name(),
            clause,
            time.apply(Peer.SWITCH) / clause,
            clause / time.apply(Peer.HAND),
            time.apply(Peer.VAVR) / clause,
            time.apply(Peer.IN_TURN) / clause,
            median(bytes));
    System.out.println(row.replace("NaN", "-"));
  }

  private static ChainedOptionsBuilder compile(
      int classes, int clauses, Origin origin, boolean warm) {
    return options(
            CompileBenchmark.class,
            Mode.SingleShotTime,
            warm ? (clauses == 10_000 ? 3 : 12) : 0,
            warm ? 3 : 1)
        .timeUnit(TimeUnit.MILLISECONDS)
        .param("classes", "" + classes)
        .param("clauses", "" + clauses)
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

  private static void compare(String name, double own, String against, double other) {
    System.out.printf(
        Locale.ROOT, "| %s | %.0f | %s | %.0f | %.2f |%n", name, own, against, other, own / other);
  }

  private static ChainedOptionsBuilder options(
      Class<?> benchmark, Mode mode, int warmUps, int measurements) {
    return new OptionsBuilder()
        .include(benchmark.getSimpleName())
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
