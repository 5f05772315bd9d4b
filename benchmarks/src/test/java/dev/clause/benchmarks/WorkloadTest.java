package dev.clause.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkloadTest {
  @Test
  void allPeersGiveTheSameAnswers() {
    for (Workload<?> workload :
        Stream.concat(Workload.all().stream(), Workload.forms().stream()).toList()) {
      assertWithMessage(workload.name()).that(workload.dissenters()).isEmpty();
    }
  }

  @Test
  void javasSwitchIsAPeerWhereTheJdkHasIt() {
    for (Workload<?> workload : Workload.all()) {
      assertThat(workload.peers().containsKey(Workload.Peer.SWITCH))
          .isEqualTo(Runtime.version().feature() >= 25);
    }
  }
}
