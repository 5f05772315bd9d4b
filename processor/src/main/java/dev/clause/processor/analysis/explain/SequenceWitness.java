package dev.clause.processor.analysis.explain;

import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes what is left of a list or a binary. */
final class SequenceWitness {
  private static final int MAX_SPELT_LENGTH = 8;

  private final WitnessDraft wording;
  private final NumberWitness numbers;
  private final Function<Subject, String> patterns;
  private final Set<Subject> spelt;

  /** Each length that a pattern says in full is added to {@code spelt}. */
  SequenceWitness(WitnessDraft wording, Function<Subject, String> patterns, Set<Subject> spelt) {
    this.wording = wording;
    this.numbers = new NumberWitness(wording);
    this.patterns = patterns;
    this.spelt = spelt;
  }

  String of(Subject subject) {
    Subject length =
        subject.children.stream()
            .filter(child -> child.term instanceof Term.Length)
            .findFirst()
            .orElse(null);
    if (length == null || !wording.isNarrowed(length)) {
      return "_";
    }
    spelt.add(length);
    Integers lengths = numbers.firstRun(length);
    boolean isBinary =
        ((Term.Length) length.term).ofBinary()
            && subject.children.stream()
                .noneMatch(child -> child.term instanceof Term.Element && wording.matters(child));
    return isBinary ? binary(subject, length, lengths) : list(subject, length, lengths);
  }

  private String list(Subject subject, Subject length, Integers lengths) {
    boolean open = lengths.contains(length.term.range().max());
    boolean isShort =
        lengths.min().intValue() <= MAX_SPELT_LENGTH
            && (open || lengths.min().equals(lengths.max()));
    int count =
        isShort
            ? lengths.min().intValue()
            : subject.children.stream()
                .filter(wording::matters)
                .mapToInt(
                    child -> child.term instanceof Term.Element element ? element.index() + 1 : 0)
                .max()
                .orElse(0);
    List<String> items =
        IntStream.range(0, count)
            .mapToObj(
                index ->
                    subject.children.stream()
                        .filter(
                            child ->
                                child.term instanceof Term.Element element
                                    && element.index() == index)
                        .findFirst()
                        .map(patterns)
                        .orElse("_"))
            .toList();
    String pattern = "[" + String.join(", ", items) + (open || !isShort ? " | _]" : "]");
    if (isShort) {
      return count == 0 && open ? "_" : pattern;
    }
    String name = wording.name(subject, "list");
    wording.guard(GuardText.within("length(" + name + ")", lengths, length.term.range()));
    return count == 0 ? name : pattern + " = " + name;
  }

  private String binary(Subject subject, Subject length, Integers lengths) {
    long bits = lengths.min().longValue() * Byte.SIZE;
    List<Subject> fields =
        subject.children.stream()
            .filter(
                child ->
                    child.term instanceof Term.BitField field
                        && field.bitOffset() instanceof Term.Constant
                        && field.bitSize() instanceof Term.Constant
                        && field.type().kind().isInteger()
                        && wording.matters(child))
            .sorted(
                Comparator.comparing(
                    child -> ((Term.BitField) child.term).bitOffset().range().min()))
            .toList();
    List<String> segments = new ArrayList<>();
    long at = 0;
    for (Subject child : fields) {
      Term.BitField field = (Term.BitField) child.term;
      long from = field.bitOffset().range().min().longValue();
      long size = field.bitSize().range().min().longValue();
      if (from >= at && from + size <= bits) {
        skip(from - at, segments);
        segments.add(
            patterns.apply(child)
                + (size == Byte.SIZE && !field.signed() ? "" : "::" + size)
                + (field.signed() ? "-signed" : "")
                + (field.little() ? "-little" : ""));
        at = from + size;
      }
    }
    skip(bits - at, segments);
    if (!lengths.min().equals(lengths.max())) {
      segments.add("_::binary");
    }
    String pattern = "<<" + String.join(", ", segments) + ">>";
    if (lengths.min().equals(lengths.max()) || lengths.contains(length.term.range().max())) {
      return pattern;
    }
    String name = wording.name(subject, "bytes");
    wording.guard("byte_size(" + name + ") <= " + lengths.max());
    return pattern + " = " + name;
  }

  private static void skip(long bits, List<String> segments) {
    if (bits > 0) {
      segments.add(bits == Byte.SIZE ? "_" : "_::" + bits);
    }
  }
}
