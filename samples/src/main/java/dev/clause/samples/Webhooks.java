package dev.clause.samples;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.clause.Clauses;

/** Routes payloads by the JSON in Jackson's tree. */
final class Webhooks {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Webhooks() {}

  static String receive(String event, String body) throws JsonProcessingException {
    return route(event, JSON.readTree(body));
  }

  @Clauses(
      """
      'push', %{'ref' => 'refs/tags/' <> tag}
          -> 'release ' + tag
      'push', %{'ref' => 'refs/heads/' <> branch, 'commits' => [%{'id' => String newest} | _]}
          -> 'build ' + branch + ' at ' + newest
      'pull_request', %{'action' => 'opened' or 'reopened', 'number' => long n,
                        'pull_request' => %{'draft' => false}}
          -> 'review #' + n
      _   -> 'ignore ' + event
      """)
  static String route(String event, JsonNode payload) {
    return WebhooksDispatcher.route(event, payload);
  }
}
