package dev.clause.benchmarks;

import dev.clause.Clause;
import dev.clause.Head;
import dev.clause.Tail;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Sums a list by tail calls. A call here is a whole list, of 500 to 1,500 elements. */
final class ListSum {
  private ListSum() {}

  @Head
  static long sum(List<Integer> numbers, long total) {
    return ListSumDispatcher.sum(numbers, total);
  }

  @Clause("[], total")
  static long done(long total) {
    return total;
  }

  @Clause("[h | t], total")
  static Tail<Long> more(int h, List<Integer> t, long total) {
    return ListSumDispatcher.sumTail(t, total + h);
  }

  static long hand(List<Integer> numbers) {
    long total = 0;
    for (int number : numbers) {
      total += number;
    }
    return total;
  }

  private static List<Integer> random(Random random) {
    return random
        .ints(500L + random.nextInt(1000), 0, 1000)
        .boxed()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static Workload<List<Integer>> workload() {
    return new Workload<>(
        "list sum",
        64,
        ListSum::random,
        Map.of(
            Workload.Peer.CLAUSE, numbers -> sum(numbers, 0), Workload.Peer.HAND, ListSum::hand));
  }
}
