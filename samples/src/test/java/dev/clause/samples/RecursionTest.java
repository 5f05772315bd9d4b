package dev.clause.samples;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.clause.FunctionClauseException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecursionTest {
  @Test
  void factorial() {
    assertThat(RecursionDispatcher.factorial(25))
        .isEqualTo(new BigInteger("15511210043330985984000000"));
    assertThat(
            assertThrows(FunctionClauseException.class, () -> RecursionDispatcher.factorial(-1))
                .function())
        .isEqualTo("Recursion.factorial/2");
  }

  @Test
  void mergesAMillionElementsInConstantStack() {
    List<Integer> all = IntStream.range(0, 1_000_000).boxed().toList();
    Map<Boolean, List<Integer>> halves =
        all.stream().collect(Collectors.partitioningBy(n -> n % 3 == 0));
    assertThat(Recursion.merge(halves.get(true), halves.get(false)).equals(all)).isTrue();
  }
}
