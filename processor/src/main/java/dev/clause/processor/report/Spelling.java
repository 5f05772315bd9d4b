package dev.clause.processor.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The nearest candidate, if it is near enough to be a slip. Ties go to the first by name. */
  public static Optional<String> nearest(String written, Collection<String> candidates) {
    String folded = fold(written);
    int tolerance = folded.length() < 3 ? 0 : Math.max(1, Math.min(3, folded.length() / 3));
    return candidates.stream()
        .filter(candidate -> !candidate.equals(written))
        .filter(candidate -> Math.abs(fold(candidate).length() - folded.length()) <= tolerance)
        .filter(candidate -> distance(folded, fold(candidate)) <= tolerance)
        .min(
            Comparator.<String>comparingInt(candidate -> distance(folded, fold(candidate)))
                .thenComparing(Comparator.naturalOrder()));
  }

  private static String fold(String name) {
    return name.replaceAll("[_:^]", "").toLowerCase(Locale.ROOT);
  }

  /** Edits between two words, where swapping two neighbours is one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
