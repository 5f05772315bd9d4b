package dev.clause.benchmarks;

import java.util.Objects;
import java.util.function.ToLongFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs one peer of one workload over all of its inputs. Each fork sees only that peer. */
@State(Scope.Benchmark)
public class DispatchBenchmark {
  /** The workload's name. */
  @Param("red-black")
  public String workload = "";

  /** The peer's name. */
  @Param("CLAUSE")
  public String peer = "";

  private Object[] inputs = {};
  private ToLongFunction<Object> way = input -> 0;

  /** Makes the inputs. */
  @Setup
  @SuppressWarnings("unchecked")
  public void setUp() {
    Workload<?> chosen = Workload.named(workload);
    inputs = chosen.inputs().toArray();
    way =
        (ToLongFunction<Object>)
            Objects.requireNonNull(chosen.peers().get(Workload.Peer.valueOf(peer)));
  }

  /** One call, which in a new JVM includes loading the dispatcher. */
  @Benchmark
  public long first() {
    return way.applyAsLong(inputs[0]);
  }

  /** The sum of the answers. */
  @Benchmark
  public long dispatch() {
    long sum = 0;
    for (Object input : inputs) {
      sum += way.applyAsLong(input);
    }
    return sum;
  }
}
