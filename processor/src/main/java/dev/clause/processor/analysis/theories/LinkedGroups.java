package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.values.Subject;
import java.util.HashMap;
import java.util.Map;

/** Sorts subjects into the groups that links between them form. */
final class LinkedGroups {
  private final Map<Subject, Subject> leaders = new HashMap<>();

  void join(Subject first, Subject second) {
    Subject a = leaderOf(first);
    Subject b = leaderOf(second);
    if (a.id != b.id) {
      leaders.put(a.id > b.id ? a : b, a.id > b.id ? b : a);
    }
  }

  Subject leaderOf(Subject subject) {
    Subject at = subject;
    for (Subject next = leaders.get(at); next != null; next = leaders.get(at)) {
      at = next;
    }
    return at;
  }
}
