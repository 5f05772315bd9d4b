package dev.clause.samples;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.clause.Clause;
import dev.clause.Head;
import org.jspecify.annotations.Nullable;

/** Routes payloads as Jackson parses them: maps, lists, strings and numbers. */
final class Webhooks {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Webhooks() {}

  static String receive(String event, String body) throws JsonProcessingException {
    return route(event, JSON.readValue(body, Object.class));
  }

  @Head
  static String route(String event, @Nullable Object payload) {
    return WebhooksDispatcher.route(event, payload);
  }

  @Clause("'push', %{ref: 'refs/tags/' <> tag}")
  static String release(String tag) {
    return "release " + tag;
  }

  @Clause("'push', %{ref: 'refs/heads/' <> branch, commits: [%{id: newest} | _]}")
  static String build(String branch, String newest) {
    return "build " + branch + " at " + newest;
  }

  @Clause(
      pattern = "'pull_request', %{action: action, number: n, pull_request: %{draft: false}}",
      guard = "action in ['opened', 'reopened']")
  static String review(long n) {
    return "review #" + n;
  }

  @Clause("event, _")
  static String ignore(String event) {
    return "ignore " + event;
  }
}
