package dev.clause.server.fixes;

import dev.clause.processor.read.ClassReader;
import dev.clause.processor.types.Spellings;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names for the methods of new clauses. */
record ClauseNames(Set<String> taken) {
  private static final Pattern FIRST_WORD =
      Pattern.compile("^[%{:\\s]*(?:\\p{L}[\\p{L}\\d_]*\\.)*(\\p{L}[\\p{L}\\d_]*)");

  static ClauseNames among(ClauseMethod neighbour) {
    return new ClauseNames(
        ClassReader.classOf(neighbour.element()).getEnclosedElements().stream()
            .map(each -> each.getSimpleName().toString())
            .collect(Collectors.toCollection(HashSet::new)));
  }

  /** The function's name keeps it clear of keywords and of what the class inherits. */
  String next(String pattern, String function) {
    Matcher word = FIRST_WORD.matcher(pattern);
    String stem =
        function + (word.find() ? Spellings.capitalised(Spellings.camel(word.group(1))) : "Other");
    String name = stem;
    for (int i = 2; !taken.add(name); i++) {
      name = stem + i;
    }
    return name;
  }
}
