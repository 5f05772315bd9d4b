package dev.clause.samples;

import static com.google.common.truth.Truth.assertThat;

import dev.clause.samples.Door.State;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DoorTest {
  private final Door door = new Door("1234");

  @Test
  void opensForItsCodeAndLocksWhenClosed() {
    assertThat(door.handle(new Door.Code("1234"))).isEqualTo(State.OPEN);
    assertThat(door.handle(new Door.Close())).isEqualTo(State.LOCKED);
  }

  @Test
  void theThirdWrongCodeBlocksItUntilAReset() {
    assertThat(Stream.of("1", "2", "3", "1234").map(Door.Code::new).map(door::handle).toList())
        .containsExactly(State.LOCKED, State.LOCKED, State.BLOCKED, State.BLOCKED)
        .inOrder();
    assertThat(door.handle(new Door.Reset())).isEqualTo(State.LOCKED);
  }
}
