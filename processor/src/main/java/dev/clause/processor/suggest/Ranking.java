package dev.clause.processor.suggest;

import dev.clause.processor.suggest.Suggestions.Suggestion;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects suggestions. What has the wanted type comes first, and then each sort in its turn. */
final class Ranking {
  private record Entry(Suggestion suggestion, boolean fits) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private @Nullable JavaType wanted;

  /** For what is added from now on. */
  void want(JavaType type) {
    wanted = type.isVoid() ? null : type;
  }

  /** Something that always fits where it is offered. */
  void add(Suggestion suggestion) {
    add(suggestion, true);
  }

  /** A value of this type. */
  void add(Suggestion suggestion, JavaType type) {
    add(suggestion, wanted == null || (!type.isVoid() && Conversions.isAssignable(type, wanted)));
  }

  void add(Suggestion suggestion, boolean fits) {
    entries.putIfAbsent(suggestion.name(), new Entry(suggestion, fits));
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** A variable of another type still leads, since an expression often starts with one. */
  List<Suggestion> inOrder() {
    return entries.values().stream()
        .sorted(
            Comparator.comparing(
                    (Entry each) ->
                        !each.fits && each.suggestion.sort() != Suggestions.Sort.VARIABLE)
                .thenComparing(each -> each.suggestion.sort())
                .thenComparing(each -> !each.fits))
        .map(Entry::suggestion)
        .toList();
  }
}
