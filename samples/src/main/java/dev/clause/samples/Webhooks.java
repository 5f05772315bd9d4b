package dev.clause.samples;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.clause.Clause;
import dev.clause.Head;

/** Routes payloads by the JSON in Jackson's tree. */
final class Webhooks {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Webhooks() {}

  static String receive(String event, String body) throws JsonProcessingException {
    return route(event, JSON.readTree(body));
  }

  @Head(otherwise = "'ignore '.concat(event)")
  @Clause("'push', %{'ref' => 'refs/tags/' <> tag} -> 'release '.concat(tag)")
  static String route(String event, JsonNode payload) {
    return WebhooksDispatcher.route(event, payload);
  }

  @Clause("'push', %{'ref' => 'refs/heads/' <> branch, 'commits' => [%{'id' => newest} | _]}")
  private static String build(String branch, String newest) {
    return "build " + branch + " at " + newest;
  }

  @Clause(
      """
      'pull_request',
      %{'action' => 'opened' or 'reopened', 'number' => n, 'pull_request' => %{'draft' => false}}
      """)
  private static String review(long n) {
    return "review #" + n;
  }
}
