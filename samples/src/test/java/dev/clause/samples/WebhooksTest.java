package dev.clause.samples;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WebhooksTest {
  private static String receive(String event, String json) throws IOException {
    return Webhooks.receive(event, json.replace('\'', '"'));
  }

  @Test
  void routesByTheShapeOfThePayload() throws IOException {
    assertThat(receive("push", "{'ref': 'refs/tags/v1'}")).isEqualTo("release v1");
    assertThat(receive("push", "{'ref': 'refs/heads/main', 'commits': [{'id': 'f00'}]}"))
        .isEqualTo("build main at f00");
    assertThat(
            receive(
                "pull_request",
                "{'action': 'opened', 'number': 7, 'pull_request': {'draft': false}}"))
        .isEqualTo("review #7");
  }

  @Test
  void ignoresPayloadsOfAnyOtherShape() throws IOException {
    for (String json :
        List.of("null", "[]", "{'ref': 1}", "{'ref': 'refs/heads/main', 'commits': []}")) {
      assertThat(receive("push", json)).isEqualTo("ignore push");
    }
  }
}
