package dev.clause.processor.analysis;

import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes arguments that no clause matches as a pattern, and says what that pattern matches. */
final class Witness {
  private static final int MAX_SPELT_LENGTH = 8;

  private final Domains found;
  private final Domains start;
  private final Notation notation;
  private final List<Claim> meaning = new ArrayList<>();
  private final List<String> guards = new ArrayList<>();
  private final Set<Subject> placed = new HashSet<>();
  private final Set<Subject> compared = new HashSet<>();
  private final Map<Subject, String> names = new HashMap<>();

  /** The pattern describes what the found domains have lost since the start. */
  Witness(Domains found, Domains start, Notation notation) {
    this.found = found;
    this.start = start;
    this.notation = notation;
  }

  String write(List<Subject> arguments, List<Orderings.Ordering> orderings) {
    // Only writing shows which subjects have a place in the pattern, and so can have a name.
    Witness draft = new Witness(found, start, notation);
    arguments.forEach(draft::pattern);
    List<Orderings.Ordering> usable =
        orderings.stream()
            .filter(each -> draft.placed.containsAll(List.of(each.left(), each.right())))
            .toList();
    usable.forEach(each -> compared.addAll(List.of(each.left(), each.right())));
    String patterns = arguments.stream().map(this::pattern).collect(Collectors.joining(", "));
    for (Orderings.Ordering each : usable) {
      guards.add(names.get(each.left()) + " " + each.operator() + " " + names.get(each.right()));
      meaning.add(each.meaning());
    }
    return guards.isEmpty() ? patterns : patterns + " when " + String.join(" and ", guards);
  }

  /** What the written clause matches. That includes the arguments it was written for. */
  Claim meaning() {
    return Claim.every(meaning);
  }

  private boolean isNarrowed(@Nullable Variable variable) {
    return variable != null && !found.of(variable).equals(start.of(variable));
  }

  boolean hasNarrowedParts(Subject subject) {
    return isNarrowed(subject.text)
        || subject.instanceOf.values().stream().anyMatch(this::isNarrowed)
        || subject.children.stream()
            .anyMatch(child -> isNarrowed(child) || hasNarrowedParts(child));
  }

  private String pattern(Subject subject) {
    placed.add(subject);
    String shape = shape(subject);
    if (!compared.contains(subject) || names.containsKey(subject)) {
      return shape;
    }
    String name = nameOf(subject, subject.term.type().kind().isText() ? "s" : "n");
    return shape.equals("_") ? name : shape + " = " + name;
  }

  private String shape(Subject subject) {
    int first = found.of(subject).nextSetBit(0);
    if (first < 0 || (!isNarrowed(subject) && !hasNarrowedParts(subject))) {
      return "_";
    }
    ValueSort cell = subject.region(first).cell();
    Type place = subject.term.type();
    if (place.kind().isNumber()) {
      return number(subject);
    } else if (place.kind().isText()) {
      return text(subject);
    } else if (place.kind() == Kind.LIST || place.kind() == Kind.ARRAY) {
      return list(subject);
    } else if (place.extent() == Type.Extent.OPEN
        || (!isNarrowed(subject)
            && subject.instanceOf.isEmpty()
            && place.extent() != Type.Extent.FINAL)) {
      String keys = place.kind() == Kind.DYNAMIC ? "" : keys(subject);
      return keys.isEmpty() ? "_" : "%{" + keys + "}";
    }
    return switch (cell.sort()) {
      case CONSTANT ->
          matching(
              subject.isIn(cell),
              cell.type().kind() == Kind.BOOLEAN
                  ? cell.name()
                  : notation.constant(cell.type(), cell.name(), place));
      case EMPTY -> matching(subject.isIn(cell), ":none");
      case PRESENT ->
          matching(
              subject.isIn(cell),
              "{:some, " + child(subject, Term.Content.class::isInstance) + "}");
      case OPEN -> openLeaf(subject);
      default -> matching(subject.isExactlyWithin(cell.type()), struct(cell.type(), subject));
    };
  }

  private String matching(Claim claim, String pattern) {
    meaning.add(claim);
    return pattern;
  }

  private String child(Subject parent, Predicate<Term> step) {
    return parent.children.stream()
        .filter(child -> step.test(child.term))
        .findFirst()
        .map(this::pattern)
        .orElse("_");
  }

  private String struct(Type type, Subject subject) {
    return "%" + notation.type(type, subject.term.type()) + "{" + keys(subject) + "}";
  }

  private String openLeaf(Subject subject) {
    Type leaf = Objects.requireNonNull(OpenTypes.possibleRoot(subject, found));
    // Keys that were read from a subclass of the leaf mean nothing on the leaf itself.
    boolean onlyLeaf =
        subject.instanceOf.entrySet().stream()
            .noneMatch(e -> found.isOnly(e.getValue(), Flag.YES) && !leaf.isSubclassOf(e.getKey()));
    meaning.add(
        Claim.every(
            subject.isOpen(), Objects.requireNonNull(subject.instanceOf.get(leaf)).isSet()));
    return onlyLeaf ? struct(leaf, subject) : "%" + notation.type(leaf, subject.term.type()) + "{}";
  }

  private String keys(Subject subject) {
    List<String> entries = new ArrayList<>();
    for (Subject child : subject.children) {
      String key = keyOf(child.term, subject);
      String pattern = key == null ? "_" : pattern(child);
      if (!pattern.equals("_")) {
        Flag presence = child.presence;
        meaning.add(presence == null ? Claim.of(true) : presence.isSet());
        entries.add(key + " " + pattern);
      }
    }
    return String.join(", ", entries);
  }

  private @Nullable String keyOf(Term term, Subject owner) {
    if (term instanceof Term.SharedMember shared) {
      return keyOf(shared.cases().get(0), owner);
    } else if (term instanceof Term.Member member) {
      boolean ofSubclass =
          owner.term.type().extent() == Type.Extent.OPEN
              && !owner.term.type().isSubclassOf(member.accessor().owner());
      return ofSubclass ? null : member.accessor().key() + ":";
    }
    if (!(term instanceof Term.Lookup lookup)
        || !(lookup.key() instanceof Term.Constant key)
        || owner.term.type().kind() != Kind.MAP) {
      return null;
    } else if (key.type().kind() == Kind.ENUM) {
      return notation.type(key.type(), owner.term.type()) + "." + key.value() + " =>";
    }
    String written =
        key.value() instanceof String text ? quoted(text) : String.valueOf(key.value());
    return written == null ? null : written + " =>";
  }

  /** In single quotes, so that it can be pasted into a Java string; null if that takes escapes. */
  private static @Nullable String quoted(String text) {
    return text.matches("[ -~&&[^'\"\\\\]]*") ? "'" + text + "'" : null;
  }

  private String text(Subject subject) {
    TextVariable variable = subject.text;
    if (variable == null || found.of(variable).get(variable.size() - 1)) {
      return "_";
    }
    int region = found.of(variable).nextSetBit(0);
    String least = variable.least(region);
    String written = variable.least(region + 1).equals(least + '\0') ? quoted(least) : null;
    return written == null
        ? "_"
        : matching(Claim.in(variable, () -> new Regions(region, region + 1)), written);
  }

  private String list(Subject subject) {
    Subject length =
        subject.children.stream()
            .filter(child -> child.term instanceof Term.Length)
            .findFirst()
            .orElse(null);
    if (length == null || ((Term.Length) length.term).ofBinary() || !isNarrowed(length)) {
      return "_";
    }
    Integers lengths = firstRun(length);
    boolean open = lengths.contains(length.term.range().max());
    boolean spelt =
        lengths.min().intValue() <= MAX_SPELT_LENGTH
            && (open || lengths.min().equals(lengths.max()));
    int count = lengths.min().intValue();
    if (!spelt) {
      count =
          subject.children.stream()
              .filter(this::isNarrowed)
              .mapToInt(c -> c.term instanceof Term.Element e ? e.index() + 1 : 0)
              .max()
              .orElse(0);
    }
    List<String> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      items.add(
          child(subject, term -> term instanceof Term.Element element && element.index() == index));
    }
    String pattern = "[" + String.join(", ", items) + (open || !spelt ? " | _]" : "]");
    if (spelt) {
      return count == 0 && open ? "_" : pattern;
    }
    String name = nameOf(subject, "list");
    guards.add(bounds("length(" + name + ")", lengths, length.term.range()));
    return count == 0 ? name : pattern + " = " + name;
  }

  /** The first region of an integer's domain, with those that follow it without a gap. */
  private Integers firstRun(Subject subject) {
    BitSet domain = found.of(subject);
    int first = domain.nextSetBit(0);
    int end = domain.nextClearBit(first);
    meaning.add(Claim.in(subject, () -> new Regions(first, end)));
    return integersIn(subject, first, end);
  }

  private static Integers integersIn(Subject subject, int first, int end) {
    return Integers.union(
        IntStream.range(first, end).mapToObj(i -> subject.integersIn(subject.region(i))).toList());
  }

  private String number(Subject subject) {
    BitSet domain = found.of(subject);
    int lowest = subject.startOf(0);
    boolean integer = subject.term.type().kind().isInteger();
    if (domain.get(lowest) && domain.get(subject.size() - 1)) {
      return integer ? outside(subject, domain.nextClearBit(lowest)) : "_";
    } else if (!integer) {
      return fraction(subject, domain.nextSetBit(lowest));
    }
    Integers values = firstRun(subject);
    Integers whole = subject.term.range();
    if (values.isBounded() && values.min().equals(values.max())) {
      return values.min().toString();
    } else if (values.isBounded()
        && !domain.get(lowest)
        && whole.contains(values.max().add(BigInteger.ONE))) {
      return values.min() + ".." + values.max();
    }
    String name = nameOf(subject, "n");
    guards.add(bounds(name, values, whole));
    return name;
  }

  /** An integer that may be anything but some values, which start at this region. */
  private String outside(Subject subject, int first) {
    int end = found.of(subject).nextSetBit(first);
    if (end < 0 || found.of(subject).nextClearBit(end) < subject.size()) {
      return "_";
    }
    Integers taken = integersIn(subject, first, end);
    String name = nameOf(subject, "n");
    guards.add(
        taken.min().equals(taken.max())
            ? name + " != " + taken.min()
            : name + " not in " + taken.min() + ".." + taken.max());
    return matching(Claim.in(subject, () -> new Regions(first, end)).negated(), name);
  }

  private static String bounds(String name, Integers values, Integers whole) {
    Integers.Run run = values.runs().get(0);
    List<String> sides = new ArrayList<>();
    if (run.low() != null && whole.contains(run.low().subtract(BigInteger.ONE))) {
      sides.add(name + " >= " + run.low());
    }
    if (run.high() != null && whole.contains(run.high().add(BigInteger.ONE))) {
      sides.add(name + " <= " + run.high());
    }
    return String.join(" and ", sides);
  }

  private String fraction(Subject subject, int first) {
    String name = nameOf(subject, "x");
    if (first < 0) {
      guards.add(name + " != " + name);
      return matching(subject.cellIs(cell -> cell.sort() == ValueSort.Sort.NAN), name);
    }
    int end = found.of(subject).nextClearBit(first);
    NumberPoint low = subject.scale.start(subject.region(first).segment());
    NumberPoint high = subject.scale.end(subject.region(end - 1).segment());
    boolean decimal = subject.term.type().kind() == Kind.DECIMAL;
    List<String> sides = new ArrayList<>();
    if (low != null) {
      sides.add(name + (low.above() == 0 ? " >= " : " > ") + digits(low.value(), decimal));
    }
    if (high != null) {
      sides.add(name + (high.above() == 0 ? " < " : " <= ") + digits(high.value(), decimal));
    }
    guards.add(String.join(" and ", sides));
    return matching(Claim.in(subject, () -> new Regions(first, end)), name);
  }

  private static String digits(BigDecimal value, boolean decimal) {
    return decimal || value.scale() <= 0
        ? value.toPlainString()
        : Double.toString(value.doubleValue());
  }

  private String nameOf(Subject subject, String stem) {
    String name = names.isEmpty() ? stem : stem + (names.size() + 1);
    names.put(subject, name);
    return name;
  }
}
