package dev.clause.benchmarks;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** One job: how to make an input, and the peers that each do it in their own way. */
record Workload<I>(
    String name, int size, Function<Random, I> input, Map<Peer, ToLongFunction<I>> peers) {
  /** Too many for a branch predictor to learn. */
  static final int INPUTS = 65_536;

  enum Peer {
    CLAUSE,
    SWITCH,
    HAND,
    VIRTUAL,
    VAVR,
    IN_TURN
  }

  static <I> Workload<I> of(
      String name, Function<Random, I> input, ToLongFunction<I> clause, ToLongFunction<I> hand) {
    return new Workload<>(name, INPUTS, input, Map.of(Peer.CLAUSE, clause, Peer.HAND, hand));
  }

  Workload<I> with(Peer peer, ToLongFunction<I> way) {
    Map<Peer, ToLongFunction<I>> more = new EnumMap<>(peers);
    more.put(peer, way);
    return new Workload<>(name, size, input, more);
  }

  List<I> inputs() {
    Random random = new Random(1);
    return Stream.generate(() -> input.apply(random)).limit(size).toList();
  }

  /** The peers that give another answer than Clause for some input. */
  List<Peer> dissenters() {
    List<I> inputs = inputs();
    ToLongFunction<I> clause = Objects.requireNonNull(peers.get(Peer.CLAUSE));
    return peers.entrySet().stream()
        .filter(
            peer ->
                inputs.stream()
                    .anyMatch(
                        each -> peer.getValue().applyAsLong(each) != clause.applyAsLong(each)))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Each form of clause beside the plain Java for it, which is its {@link Peer#HAND}. */
  static List<Workload<?>> forms() {
    return List.of(
        Fares.workload(),
        Areas.workload(),
        FileKinds.workload(),
        Events.workload(),
        Commands.workload(),
        Ports.workload(),
        PrivateClauses.workload());
  }

  static Workload<?> named(String name) {
    return Stream.concat(all().stream(), forms().stream())
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Every workload; with Java's pattern switch among the peers, if this JDK could compile that. */
  static List<Workload<?>> all() {
    try {
      Object withSwitches =
          Class.forName("dev.clause.benchmarks.JavaSwitches")
              .getDeclaredMethod("workloads")
              .invoke(null);
      return ((List<?>) withSwitches)
          .stream().<Workload<?>>map(each -> (Workload<?>) each).toList();
    } catch (ClassNotFoundException olderJdk) {
      return List.of(
          Flat4.workload(),
          Flat48.workload(),
          Flat200.workload(),
          Flat1000.workload(),
          RedBlack.workload(),
          Simplifier.workload(),
          Vending.workload(),
          Routes.workload(),
          Json.workload(),
          Header.workload(),
          ListSum.workload());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
