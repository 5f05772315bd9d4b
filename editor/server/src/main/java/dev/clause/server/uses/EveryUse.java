package dev.clause.server.uses;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Span;
import dev.clause.processor.suggest.Suggestions.Sort;
import dev.clause.processor.types.Spellings;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.text.Extent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** After a rename that patterns did not follow, gives each of their unknown words the new name. */
public final class EveryUse {
  /** The new name, as it is written where the fix was asked for, and all the edits. */
  public record Mended(String oldName, String newName, Map<Document, List<Edit>> changes) {
    public int places() {
      return changes.values().stream().mapToInt(List::size).sum();
    }
  }

  private static final Set<Sort> DECLARED =
      EnumSet.of(Sort.KEY, Sort.SUBTYPE, Sort.ATOM, Sort.CONSTANT, Sort.METHOD, Sort.VARIABLE);
  private static final int MAX_TRIED = 8;

  /** One error in a clause can hide the next. */
  private static final int MAX_ROUNDS = 4;

  private EveryUse() {}

  /**
   * One for each name that would mend the finding. A name that no clause here uses is likelier to
   * be the new one.
   */
  public static List<Mended> of(CheckedFile checked, Finding finding, Checker checker)
      throws IOException {
    Span word = unknownWord(finding);
    if (word == null) {
      return List.of();
    }
    List<Mended> found = new ArrayList<>();
    List<String> names = candidates(checked, finding, word, checker);
    List<CheckedFile> files = new ArrayList<>(List.of(checked));
    for (Document other : names.isEmpty() ? List.<Document>of() : checker.filesWithClauses()) {
      if (!other.path().equals(checked.document().path())
          && Respelling.mayMention(other.text(), word.text())) {
        checker.checkInItsModule(other).filter(file -> file.mistakes() > 0).ifPresent(files::add);
      }
    }
    for (String name : names) {
      Map<Document, List<Edit>> changes = new LinkedHashMap<>();
      for (CheckedFile file : files) {
        List<Edit> edits = mend(file, Respelling.stem(word.text()), Respelling.stem(name), checker);
        if (!edits.isEmpty()) {
          changes.put(file.document(), edits);
        }
      }
      found.add(new Mended(word.text(), name, changes));
    }
    return found;
  }

  private static @Nullable Span unknownWord(Finding finding) {
    Problem problem = finding.problem();
    return problem.span() != null && (problem.key() == Key.UNKNOWN || problem.key() == Key.UNBOUND)
        ? Respelling.lastWord(problem.span())
        : null;
  }

  private static List<String> candidates(
      CheckedFile checked, Finding finding, Span word, Checker checker) throws IOException {
    Set<String> used =
        checked
            .meanings()
            .map(Meaning.At::meaning)
            .filter(each -> each instanceof Meaning.OfMember || each instanceof Meaning.OfClass)
            .map(each -> Respelling.lastWord(each.span()))
            .filter(Objects::nonNull)
            .map(each -> Respelling.stem(each.text()))
            .collect(Collectors.toSet());
    Set<String> oldParts = new HashSet<>(List.of(Spellings.snake(word.text()).split("_", 0)));
    List<String> likeliest =
        namesAt(checked, finding.site(), word).stream()
            .sorted(
                Comparator.comparing(
                        (String name) ->
                            Collections.disjoint(
                                oldParts, List.of(Spellings.snake(name).split("_", 0))))
                    .thenComparing(name -> used.contains(Respelling.stem(name))))
            .limit(MAX_TRIED)
            .toList();
    List<String> fitting = new ArrayList<>();
    for (String name : likeliest) {
      List<Edit> edits = checked.replace(finding.site(), word, name);
      if (!edits.isEmpty()
          && isMended(
              checker.check(checked.document().edited(edits)),
              checked.extentOf(
                  finding.site(), finding.site().row() == null ? word.source().whole() : null),
              word)) {
        fitting.add(name);
      }
    }
    return fitting;
  }

  /**
   * Whether the clause has no error left but unknown words, which the same rename may have caused.
   */
  private static boolean isMended(CheckedFile after, Extent clause, Span word) {
    return after.findings().stream()
        .noneMatch(
            each ->
                each.problem().key().isMistake()
                    && after.extentOf(each.site(), null).touches(clause.start())
                    && (unknownWord(each) == null
                        || Objects.requireNonNull(unknownWord(each)).start() == word.start()));
  }

  /** What the project declares that could stand in the word's place, in the word's spelling. */
  private static List<String> namesAt(CheckedFile checked, Site site, Span word) {
    String text = word.source().text();
    boolean isCall = text.startsWith("(", word.end());
    boolean isSnake = word.text().matches("\\p{Ll}[^_]*_.*");
    Set<String> variables =
        checked.meaningsOf(site).stream()
            .filter(each -> each instanceof Meaning.OfVariable)
            .map(each -> each.span().text())
            .collect(Collectors.toSet());
    return checked
        .suggest(
            new CheckedFile.Caret(
                site, word.source().with(text.substring(0, word.start())), word.start()))
        .items()
        .stream()
        .filter(each -> DECLARED.contains(each.sort()) && !variables.contains(each.name()))
        .filter(
            each ->
                each.name().startsWith(":") == Respelling.isAtom(word)
                    && (each.sort() != Sort.METHOD || isCall))
        .map(each -> each.name().replace(":", ""))
        .filter(
            name ->
                Respelling.isAtom(word)
                    || Character.isUpperCase(name.codePointAt(0))
                        == Character.isUpperCase(word.text().codePointAt(0)))
        .map(name -> isSnake ? Spellings.snake(name) : name)
        .distinct()
        .toList();
  }

  private static List<Edit> mend(
      CheckedFile original, String oldStem, String newStem, Checker checker) throws IOException {
    List<Edit> edits = new ArrayList<>();
    CheckedFile checked = original;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<Edit> more =
          edits(checked, oldStem, newStem).stream().map(edit -> beforeEdits(edit, edits)).toList();
      if (more.isEmpty()) {
        break;
      }
      edits.addAll(more);
      edits.sort(Comparator.comparingInt(edit -> edit.replaced().start()));
      checked = checker.checkInItsModule(original.document().edited(edits)).orElseThrow();
    }
    return edits;
  }

  private static Set<Edit> edits(CheckedFile checked, String oldStem, String newStem) {
    Map<Extent, Edit> edits = new LinkedHashMap<>();
    for (Finding finding : checked.findings()) {
      Span word = unknownWord(finding);
      if (word != null
          && Respelling.stem(word.text()).equals(oldStem)
          && !oldStem.equals(newStem)) {
        boolean isGetter =
            !Spellings.property(Spellings.camel(word.text())).equals(Spellings.camel(word.text()));
        namesAt(checked, finding.site(), word).stream()
            .filter(name -> Respelling.stem(name).equals(newStem))
            .min(
                Comparator.comparing(
                    name ->
                        isGetter
                            == Spellings.property(Spellings.camel(name))
                                .equals(Spellings.camel(name))))
            .ifPresent(
                name ->
                    checked
                        .replace(finding.site(), word, name)
                        .forEach(edit -> edits.put(edit.replaced(), edit)));
      }
    }
    return new LinkedHashSet<>(edits.values());
  }

  /** The same edit, of the text as it was before the others, which are in order. */
  private static Edit beforeEdits(Edit edit, List<Edit> others) {
    int shift = 0;
    for (Edit other : others) {
      if (other.replaced().start() + shift < edit.replaced().start()) {
        shift += other.text().length() - (other.replaced().end() - other.replaced().start());
      }
    }
    return new Edit(
        new Extent(edit.replaced().start() - shift, edit.replaced().end() - shift), edit.text());
  }
}
