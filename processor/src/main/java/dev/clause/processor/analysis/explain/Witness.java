package dev.clause.processor.analysis.explain;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Regions;
import dev.clause.processor.analysis.theories.OpenTypes;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.TextVariable;
import dev.clause.processor.analysis.values.ValueSort;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes arguments that no clause matches as a pattern, and says what that pattern matches. */
public final class Witness {
  private static final int MAX_POSITIONS = 8;

  private final WitnessDraft wording;
  private final Domains found;
  private final Notation notation;
  private final Set<Subject> placed = new HashSet<>();
  private final Set<Subject> spelt = new HashSet<>();

  /** The subjects that guards read, which need a place in the pattern and a name. */
  private final Set<Subject> read;

  private Witness(WitnessDraft wording, Set<Subject> read) {
    this.wording = wording;
    this.found = wording.found;
    this.notation = wording.notation;
    this.read = read;
  }

  public static String write(
      WitnessDraft wording,
      List<Subject> arguments,
      List<Subject> all,
      List<Orderings.Ordering> orderings) {
    List<Subject> functions =
        all.stream()
            .filter(
                subject ->
                    (Subject.isFunction(subject.term)
                            || (subject.term instanceof Term.Pinned && subject.term.isInteger()))
                        && subject.hasLostIntegers(wording.found))
            .toList();
    // Only writing shows which subjects have a place in the pattern, and so can have a name.
    Witness draft =
        new Witness(
            wording.blank(),
            inputsOf(
                Stream.concat(
                    functions.stream(),
                    orderings.stream().flatMap(each -> Stream.of(each.left(), each.right())))));
    arguments.forEach(draft::pattern);
    List<Subject> guarded =
        functions.stream()
            .filter(subject -> !draft.spelt.contains(subject) && draft.canWrite(subject))
            .toList();
    List<Orderings.Ordering> usable =
        orderings.stream()
            .filter(each -> draft.canWrite(each.left()) && draft.canWrite(each.right()))
            .toList();
    Witness witness =
        new Witness(
            wording,
            inputsOf(
                Stream.concat(
                    guarded.stream(),
                    usable.stream().flatMap(each -> Stream.of(each.left(), each.right())))));
    String patterns = arguments.stream().map(witness::pattern).collect(Collectors.joining(", "));
    for (Subject subject : guarded) {
      if (!witness.isGiven(subject)) {
        new NumberWitness(wording).guard(subject, witness.phrase(subject));
      }
    }
    for (Orderings.Ordering each : usable) {
      if (!witness.isGiven(each.left()) || !witness.isGiven(each.right())) {
        wording.guard(
            witness.phrase(each.left())
                + " "
                + each.operator()
                + " "
                + witness.phrase(each.right()));
      }
      wording.require(each.meaning());
    }
    return wording.withGuards(patterns);
  }

  private static Set<Subject> inputsOf(Stream<Subject> subjects) {
    return subjects
        .flatMap(
            subject ->
                Subject.isFunction(subject.term)
                    ? inputsOf(subject.operands.stream().filter(Objects::nonNull)).stream()
                    : Stream.of(subject))
        .collect(Collectors.toSet());
  }

  private boolean canWrite(Subject subject) {
    return inputsOf(Stream.of(subject)).stream()
            .allMatch(input -> placed.contains(input) || input.term instanceof Term.Pinned)
        && new GuardText(each -> placed.contains(each) ? "" : null).of(subject) != null;
  }

  /** Whether an example has a value for all that the subject is computed from. */
  private boolean isGiven(Subject subject) {
    return wording.values != null
        && wording.values.keySet().containsAll(inputsOf(Stream.of(subject)));
  }

  private String phrase(Subject subject) {
    return String.valueOf(
        new GuardText(
                each ->
                    each.term instanceof Term.Pinned pinned && pinned.accessor().isStatic()
                        ? "^"
                            + notation.type(pinned.accessor().owner(), pinned.accessor().owner())
                            + "."
                            + pinned.accessor().name()
                        : wording.nameOf(each))
            .of(subject));
  }

  private boolean isRead(Subject subject) {
    return !read.isEmpty()
        && (read.contains(subject) || subject.children.stream().anyMatch(this::isRead));
  }

  private String pattern(Subject subject) {
    placed.add(subject);
    String shape = shape(subject);
    if (!read.contains(subject) || wording.nameOf(subject) != null || isGiven(subject)) {
      return shape;
    }
    Kind kind = subject.term.type().kind();
    String name =
        wording.name(
            subject,
            kind.isText() ? "s" : kind.isNumber() ? "n" : kind == Kind.MAP ? "map" : "value");
    if (subject.term instanceof Term.BitField && !shape.equals("_")) {
      wording.guard(name + " == " + shape);
      return name;
    }
    return shape.equals("_") ? name : shape + " = " + name;
  }

  private String shape(Subject subject) {
    int first = found.of(subject).nextSetBit(0);
    if (first < 0 || (!wording.matters(subject) && !isRead(subject))) {
      return "_";
    }
    ValueSort cell = subject.region(first).cell();
    Type place = subject.term.type();
    if (place.kind().isNumber()) {
      return new NumberWitness(wording).of(subject, !(subject.term instanceof Term.BitField));
    } else if (place.kind().isText()) {
      return text(subject);
    } else if (place.kind() == Kind.LIST
        || place.kind() == Kind.ARRAY
        || place.kind() == Kind.BYTE_BUFFER) {
      return new SequenceWitness(wording, this::pattern, spelt).of(subject);
    } else if (place.extent() == Type.Extent.OPEN
        || (!wording.isNarrowed(subject)
            && subject.instanceOf.isEmpty()
            && place.extent() != Type.Extent.FINAL)) {
      String keys = place.kind() == Kind.DYNAMIC ? "" : keys(subject);
      return keys.isEmpty() ? "_" : "%{" + keys + "}";
    }
    if (cell.sort() != ValueSort.Sort.OPEN && !notation.canName(cell.type())) {
      Type parent = nameableParent(cell.type(), place);
      return wording.matching(
          subject.isExactlyWithin(cell.type()), "%" + notation.type(parent, place) + "{}");
    }
    return switch (cell.sort()) {
      case CONSTANT ->
          wording.matching(
              subject.isIn(cell),
              cell.type().kind() == Kind.BOOLEAN
                  ? cell.name()
                  : notation.constant(cell.type(), cell.name(), place));
      case EMPTY -> wording.matching(subject.isIn(cell), ":none");
      case PRESENT ->
          wording.matching(
              subject.isIn(cell),
              "{:some, " + child(subject, Term.Content.class::isInstance) + "}");
      case OPEN -> openLeaf(subject);
      default ->
          wording.matching(subject.isExactlyWithin(cell.type()), struct(cell.type(), subject));
    };
  }

  /** The nearest of the sealed types between the two that a clause can name. */
  private Type nameableParent(Type hidden, Type place) {
    for (Type subtype : place.permitted()) {
      Type nearer = hidden.isSubclassOf(subtype) ? nameableParent(hidden, subtype) : subtype;
      if (hidden.isSubclassOf(subtype) && notation.canName(nearer)) {
        return nearer;
      }
    }
    return place;
  }

  private String child(Subject parent, Predicate<Term> step) {
    return parent.children.stream()
        .filter(child -> step.test(child.term))
        .findFirst()
        .map(this::pattern)
        .orElse("_");
  }

  private String struct(Type type, Subject subject) {
    String name = notation.type(type, subject.term.type());
    List<Subject> parts =
        subject.children.stream().filter(child -> wording.matters(child) || isRead(child)).toList();
    List<String> read = parts.stream().map(part -> accessorOf(part.term)).toList();
    if (!notation.isByPosition()
        || type.kind() != Kind.RECORD
        || type.extent() != Type.Extent.FINAL
        || type.components().size() > MAX_POSITIONS
        || !type.components().containsAll(read)
        || Set.copyOf(read).size() < read.size()) {
      return "%" + name + "{" + keys(subject) + "}";
    }
    return type.components().stream()
        .map(
            component ->
                read.contains(component) ? pattern(parts.get(read.indexOf(component))) : "_")
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  private static String accessorOf(Term term) {
    Term read = term instanceof Term.SharedMember shared ? shared.cases().get(0) : term;
    return read instanceof Term.Member member ? member.accessor().name() : "";
  }

  private String openLeaf(Subject subject) {
    Type leaf = Objects.requireNonNull(OpenTypes.possibleRoot(subject, found));
    // Keys that were read from a subclass of the leaf mean nothing on the leaf itself.
    boolean onlyLeaf =
        subject.instanceOf.entrySet().stream()
            .noneMatch(e -> found.isOnly(e.getValue(), Flag.YES) && !leaf.isSubclassOf(e.getKey()));
    wording.require(
        Claim.every(
            subject.isOpen(), Objects.requireNonNull(subject.instanceOf.get(leaf)).isSet()));
    return onlyLeaf && notation.canName(leaf)
        ? struct(leaf, subject)
        : "%"
            + notation.type(
                notation.canName(leaf) ? leaf : nameableParent(leaf, subject.term.type()),
                subject.term.type())
            + "{}";
  }

  private String keys(Subject subject) {
    List<String> entries = new ArrayList<>();
    for (Subject child : subject.children) {
      String key = keyOf(child.term, subject);
      String pattern = key == null ? "_" : pattern(child);
      if (!pattern.equals("_")) {
        Flag presence = child.presence;
        wording.require(presence == null ? Claim.of(true) : presence.isSet());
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
        : wording.matching(Claim.in(variable, () -> new Regions(region, region + 1)), written);
  }
}
