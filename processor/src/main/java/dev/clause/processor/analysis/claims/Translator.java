package dev.clause.processor.analysis.claims;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.analysis.theories.Arithmetic;
import dev.clause.processor.analysis.theories.ComparisonTheory;
import dev.clause.processor.analysis.theories.KeyCounts;
import dev.clause.processor.analysis.theories.TextTheory;
import dev.clause.processor.analysis.values.Relation;
import dev.clause.processor.analysis.values.Relation.Question;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.SubjectTable;
import dev.clause.processor.analysis.values.Synonyms;
import dev.clause.processor.analysis.values.TextVariable;
import dev.clause.processor.analysis.values.ValueSort;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** Turns formulas over tests into claims about variables. */
public final class Translator {
  private static final int MAX_ELEMENTS_COMPARED = 4;

  private final SubjectTable subjects;
  private final Mentions mentions;
  private final TypeClaims types;
  private final BitFields bitFields;
  private final Map<Test, Flag> opaque = new HashMap<>();
  private final Map<Relation, Flag> relations = new LinkedHashMap<>();
  private final Map<Subject, Claim> isText = new HashMap<>();
  private final Map<Subject, Map<String, Flag>> suffixes = new HashMap<>();

  public Translator(SubjectTable subjects, List<Formula> formulas) {
    this.subjects = subjects;
    this.mentions = new Mentions(formulas);
    this.types = new TypeClaims(subjects);
    this.bitFields = new BitFields(subjects, formulas);
  }

  /** Gives each open leaf of a sealed type a flag, so that a witness can name any of them. */
  public void flagOpenLeaves() {
    for (Variable variable : List.copyOf(subjects.variables)) {
      if (variable instanceof Subject subject && subject.term.type().extent() != Type.Extent.OPEN) {
        subject.leaves.open().forEach(leaf -> types.flag(subject, leaf));
      }
    }
  }

  /** Ends the translation, after which the variables' regions can be counted. */
  public List<Variable> finish() {
    List<Subject> all = subjects.all();
    for (Subject subject : all) {
      if (subject.term instanceof Term.Computed computed
          && computed.operation() == Operation.KEY_COUNT) {
        KeyCounts.constrain(subject, isText.containsKey(subject));
      } else if (suffixes.containsKey(subject)
          || !subject.functions.isEmpty()
          || (subject.text != null && !subject.children.isEmpty())) {
        TextTheory.constrain(subject, suffixes.getOrDefault(subject, Map.of()), subjects);
      }
    }
    ComparisonTheory.constrain(relations, isText);
    Arithmetic.constrain(all, relations);
    return subjects.variables;
  }

  public Map<Relation, Flag> relations() {
    return relations;
  }

  public Claim exact(Formula formula) {
    return translate(formula, true, (test, holds) -> holds ? claim(test) : claim(test).negated());
  }

  /** The formula with every test assumed to pass that is not about a closed choice. */
  public Claim closedChoices(Formula formula) {
    return translate(formula, true, this::closedChoice);
  }

  /** As {@link #closedChoices}, where the value is null: tests of that are as they are. */
  public Claim closedChoicesWithNull(Formula formula, Term value) {
    Subject subject = subjects.of(value);
    return translate(
        formula,
        true,
        (test, holds) ->
            test.operands().stream().anyMatch(operand -> subjects.of(operand).equals(subject))
                ? (holds ? claim(test) : claim(test).negated())
                : closedChoice(test, holds));
  }

  private Claim translate(Formula formula, boolean holds, BiFunction<Test, Boolean, Claim> leaf) {
    if (formula instanceof Test test) {
      Formula usual = Synonyms.of(test, subjects.host);
      return usual != null ? translate(usual, holds, leaf) : leaf.apply(test, holds);
    } else if (formula instanceof Formula.Not not) {
      return translate(not.negated(), !holds, leaf);
    }
    boolean all = formula instanceof Formula.All;
    List<Claim> parts = new ArrayList<>();
    (all ? formula.conjuncts() : formula.disjuncts())
        .forEach(part -> parts.add(translate(part, holds, leaf)));
    return all == holds ? Claim.every(parts) : Claim.some(parts);
  }

  private Claim closedChoice(Test test, boolean holds) {
    if (test.anyTerm(Term::isNullWithoutFault)) {
      return Claim.of(true);
    } else if (test instanceof Test.IsNull) {
      return Claim.of(!holds);
    }
    if (!(test instanceof Test.Unary unary) || !isClosedChoice(unary)) {
      return Claim.of(true);
    }
    Subject subject = subjects.of(unary.subject());
    if (test instanceof Test.IsInstance instance) {
      return holds
          ? types.mayBeInstance(subject, instance.type())
          : types.mustBeInstance(subject, instance.type()).negated();
    } else if (test instanceof Test.IsConstant constant
        && !subject.leaves.exact().contains(constant.type())) {
      return holds ? types.mayBeInstance(subject, constant.type()) : Claim.of(true);
    }
    return holds ? claim(test) : claim(test).negated();
  }

  private static boolean isClosedChoice(Test.Unary test) {
    Term term = test.subject().unnarrowed();
    if (test instanceof Test.InRange && term instanceof Term.Length length) {
      Type owner = length.owner().unnarrowed().type();
      return owner.kind() == Kind.LIST || (owner.kind() == Kind.ARRAY && !length.ofBinary());
    }
    boolean choice =
        test instanceof Test.IsInstance
            || test instanceof Test.IsConstant
            || test instanceof Test.IsBoolean
            || test instanceof Test.IsPresent;
    return choice
        && term.type().extent() != Type.Extent.OPEN
        && !(term instanceof Term.Pinned)
        && !(term instanceof Term.Computed)
        && !(term instanceof Term.Applied)
        && !(term instanceof Term.Occurrence);
  }

  private Claim claim(Test test) {
    if (test instanceof Test.EndsWith ends) {
      return suffixes
          .computeIfAbsent(subjects.of(ends.subject()), key -> new LinkedHashMap<>())
          .computeIfAbsent(ends.suffix(), key -> subjects.newFlag())
          .isSet();
    } else if (test instanceof Test.IsMember member) {
      return Memberships.of(member, mentions, opaque(test), this::exact, subjects.host);
    } else if (test instanceof Test.Unary unary && !(test instanceof Test.IsFinite)) {
      return unary(unary);
    } else if (test instanceof Test.HasKey key) {
      return hasKey(key.lookup());
    } else if (test instanceof Test.Compare compare) {
      return compare(compare);
    } else if (test instanceof Test.AreOrdered ordered) {
      return relation(Question.ORDERED, ordered.left(), ordered.right());
    } else if (test instanceof Test.Equal equal) {
      return equal(equal);
    }
    return opaque(test);
  }

  private Claim opaque(Test test) {
    return opaque.computeIfAbsent(test, key -> subjects.newFlag()).isSet();
  }

  private Claim unary(Test.Unary test) {
    if (test instanceof Test.InRange range) {
      return inRange(range.subject(), range.values());
    } else if (test instanceof Test.IsText text) {
      return text.prefix()
          ? textOf(text.subject()).startsWith(text.text())
          : compareText(Test.Order.EQUAL, text.subject(), text.text());
    }
    Subject subject = subjects.of(test.subject());
    if (test instanceof Test.IsInstance instance) {
      return types.isInstance(subject, instance.type());
    } else if (test instanceof Test.IsNumber number) {
      return types.isNumber(subject, number.numeric());
    } else if (test instanceof Test.IsConstant constant) {
      return isIn(
          subject, new ValueSort(ValueSort.Sort.CONSTANT, constant.type(), constant.name()));
    } else if (test instanceof Test.IsBoolean bool) {
      return isIn(
          subject,
          new ValueSort(
              ValueSort.Sort.CONSTANT,
              subjects.builtin(Kind.BOOLEAN),
              String.valueOf(bool.value())));
    } else if (test instanceof Test.IsClass literal) {
      return types.isClass(subject, literal.type());
    } else if (test instanceof Test.IsTractable) {
      return Claim.some(
          types.isInstance(subject, subjects.builtin(Kind.DECIMAL)).negated(), opaque(test));
    } else if (test instanceof Test.IsPresent) {
      return isIn(subject, new ValueSort(ValueSort.Sort.PRESENT, test.subject().type().erased()));
    }
    return subject.isNull();
  }

  private static Claim isIn(Subject subject, ValueSort cell) {
    subject.distinguish(cell.type());
    return subject.isIn(cell);
  }

  private TextVariable textOf(Term term) {
    return subjects.textOf(subjects.of(term));
  }

  /** The rest of a text is ordered as the whole is, once the prefix is put back. */
  private Claim compareText(Test.Order order, Term term, String text) {
    return term instanceof Term.Rest rest
        ? textOf(rest.owner()).compares(order, rest.prefix() + text)
        : textOf(term).compares(order, text);
  }

  private Claim inRange(Term term, Integers values) {
    if (Objects.<Term>requireNonNullElse(bitFields.asField(term), term)
        instanceof Term.BitField field) {
      return bitFields.inRange(field, values);
    }
    Subject subject = subjects.of(term);
    subject.distinguishScalars();
    if (term instanceof Term.Computed computed
        && computed.operands().get(0).type().kind().isText()) {
      Term text = computed.operands().get(0);
      if (computed.operation() == Operation.CODE_POINT
          || computed.operation() == Operation.FIRST_CHAR) {
        return startsWithCodePoint(text, subject, values);
      }
    }
    return subject.inRange(values);
  }

  /** Below the surrogates, a first code point is a first character. */
  private Claim startsWithCodePoint(Term text, Subject codePoint, Integers values) {
    int last = Character.MIN_SURROGATE - 1;
    List<Claim> ways = new ArrayList<>();
    for (Integers.Run run : values.intersect(Integers.between(0, last - 1L)).runs()) {
      String low = Character.toString(run.asSet().min().intValue());
      String beyond = Character.toString(run.asSet().max().intValue() + 1);
      ways.add(
          Claim.every(
              compareText(Test.Order.AT_LEAST, text, low),
              compareText(Test.Order.LESS, text, beyond)));
    }
    Integers high = Integers.atLeast(last).intersect(codePoint.term.range());
    Claim above =
        values.containsAll(high) ? Claim.of(true) : codePoint.inRange(values.intersect(high));
    ways.add(Claim.every(compareText(Test.Order.AT_LEAST, text, Character.toString(last)), above));
    return Claim.some(ways);
  }

  private Claim hasKey(Term.Lookup lookup) {
    Subject value = subjects.of(lookup);
    if (value.presence == null) {
      value.presence = subjects.newFlag();
    }
    Integers sizes = Integers.between(0, Integer.MAX_VALUE);
    Term size =
        new Term.Computed(
            Operation.KEY_COUNT, List.of(lookup.owner()), subjects.host.count(), true, sizes);
    List<Claim> ways = new ArrayList<>();
    if (lookup.orComponent()
        && lookup.key() instanceof Term.Constant key
        && key.value() instanceof String name) {
      for (Type record : mentions.recordsOf(lookup.owner())) {
        if (record.components().contains(name)) {
          ways.add(types.isInstance(subjects.of(lookup.owner()), record));
        }
      }
    }
    ways.add(Claim.every(value.presence.isSet(), subjects.of(size).inRange(Integers.atLeast(1))));
    return Claim.some(ways);
  }

  private Claim compare(Test.Compare test) {
    Term left = test.left();
    Term right = test.right();
    if (right instanceof Term.Constant constant && !(left instanceof Term.Constant)) {
      BigDecimal number = constant.number();
      if (number != null) {
        return NumberClaims.compare(test.order(), subjects.of(left), constant, number);
      } else if (constant.type().kind() == Kind.STRING && constant.value() instanceof String text) {
        return compareText(test.order(), left, text);
      }
    }
    Claim tied = relation(Question.TIED, left, right);
    return switch (test.order()) {
      case LESS -> relation(Question.LESS, left, right);
      case AT_MOST -> Claim.some(relation(Question.LESS, left, right), tied);
      case EQUAL -> tied;
      case AT_LEAST -> Claim.some(relation(Question.LESS, right, left), tied);
      case GREATER -> relation(Question.LESS, right, left);
    };
  }

  private Claim equal(Test.Equal test) {
    Term left = test.left();
    Term right = test.right();
    Claim equal = relation(Question.valueOf(test.equality().name()), left, right);
    if (left.type().kind() != Kind.LIST
        || right.type().kind() != Kind.LIST
        || left instanceof Term.Tail
        || right instanceof Term.Tail) {
      return equal;
    }
    // Short lists are equal if their elements are, and no longer list is equal to one.
    List<Claim> ways = new ArrayList<>();
    List<Claim> alike = new ArrayList<>();
    for (int length = 0; ; length++) {
      Integers exactly = Integers.of(length);
      ways.add(
          Claim.every(hasLength(left, exactly), hasLength(right, exactly), Claim.every(alike)));
      Term first = mentions.element(left, length);
      Term second = mentions.element(right, length);
      if (first == null
          || second == null
          || test.equality() != Test.Equality.SAME
          || length == MAX_ELEMENTS_COMPARED) {
        Integers shorter = Integers.between(0, length);
        ways.add(
            Claim.every(
                hasLength(left, shorter).negated(), hasLength(right, shorter).negated(), equal));
        return Claim.some(ways);
      }
      alike.add(equal(new Test.Equal(Test.Equality.SAME, first, second)));
    }
  }

  private Claim hasLength(Term list, Integers lengths) {
    Subject length = subjects.of(new Term.Length(list, false, subjects.host.count()));
    return Claim.every(subjects.of(list).isNull().negated(), length.inRange(lengths));
  }

  private Claim relation(Question question, Term left, Term right) {
    Relation relation = Relation.of(question, related(left), related(right));
    return relations.computeIfAbsent(relation, key -> subjects.newFlag()).isSet();
  }

  private Subject related(Term term) {
    Subject subject = subjects.of(term);
    if (!isText.containsKey(subject)) {
      subject.distinguishScalars();
      subjects.textOf(subject);
      isText.put(subject, types.isInstance(subject, subjects.builtin(Kind.TEXT)));
    }
    return subject;
  }
}
