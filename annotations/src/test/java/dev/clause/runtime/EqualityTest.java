package dev.clause.runtime;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EqualityTest {
  private static final class NeverWalked extends HashSet<Object> {
    private static final long serialVersionUID = 1L;

    @Override
    public Iterator<Object> iterator() {
      throw new AssertionError("walked");
    }
  }

  @Test
  void aHashSetIsAskedAlsoBehindAWrapper() {
    record Id(int n) {}
    Set<Object> set = new NeverWalked();
    Collections.addAll(set, 7L, new UUID(1, 2), new Id(3));
    for (Set<Object> each : List.of(set, Collections.unmodifiableSet(set))) {
      assertThat(
              Stream.of(7, new UUID(1, 2), new Id(3), 8L, new UUID(0, 0), new Id(4))
                  .map(value -> Equality.isMember(value, each))
                  .toList())
          .containsExactly(true, true, true, false, false, false)
          .inOrder();
    }
  }

  @Test
  void aSetWithAnotherEqualityIsWalked() {
    Set<UUID> byIdentity = Collections.newSetFromMap(new IdentityHashMap<>());
    byIdentity.add(new UUID(1, 2));
    Set<Long> byTens = new TreeSet<>(Comparator.comparingLong(n -> n / 10));
    byTens.add(11L);
    assertThat(Equality.isMember(new UUID(1, 2), byIdentity)).isTrue();
    assertThat(Equality.isAmongAlike(12L, Collections.unmodifiableSet(byTens))).isFalse();
    assertThat(Equality.isMember(new BigDecimal("1.0"), Set.of(new BigDecimal("1.00")))).isTrue();
    assertThat(Equality.isMember(-0.0, Set.of(0.0))).isTrue();
  }

  private static Object nested(Object innermost) {
    Object value = innermost;
    for (int i = 0; i < 100_000; i++) {
      value = i % 2 == 0 ? List.of(value) : Map.of("k", value);
    }
    return value;
  }

  @Test
  void noDepthOrCycleOverflowsTheStack() {
    assertThat(Equality.same(nested(1), nested(1L))).isTrue();
    assertThat(Equality.same(nested(1), nested(2))).isFalse();
    Object[] a = {1, null};
    Object[] b = {1, null};
    a[1] = List.of((Object) a);
    b[1] = List.of((Object) b);
    assertThat(Equality.same(a, b)).isTrue();
  }
}
