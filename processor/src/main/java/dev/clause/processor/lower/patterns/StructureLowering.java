package dev.clause.processor.lower.patterns;

import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.JsonLowering;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Span;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.Subtypes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers the patterns that take a value apart: keys, records, tuples and lists. */
final class StructureLowering {
  private final Context context;
  private final PatternLowering patterns;

  private final JsonLowering json;
  private final ViewLowering views;

  StructureLowering(Context context, PatternLowering patterns, JsonLowering json) {
    this.json = json;
    this.views = new ViewLowering(context, patterns, this, json);
    this.context = context;
    this.patterns = patterns;
  }

  List<Branch> lower(Pattern pattern, Term term, Branch branch) {
    if (pattern instanceof Pattern.Keys keys) {
      return keys(keys, term, branch);
    } else if (pattern instanceof Pattern.Positional positional) {
      return positional(positional, term, branch);
    } else if (pattern instanceof Pattern.Tuple tuple) {
      return tuple(tuple, term, branch);
    }
    return items((Pattern.Items) pattern, term, branch);
  }

  /** A record comes before a method of its name. */
  private List<Branch> positional(Pattern.Positional positional, Term term, Branch branch) {
    Value.Name name = positional.type();
    try {
      JavaType type = namedType(name, term);
      if (!KeyResolver.isTuple(type)) {
        throw Message.NOT_A_RECORD.mistake(name.span(), type.info().simpleName());
      }
      return byPosition(positional.span(), positional.parts(), term, type, branch);
    } catch (Mistake noRecord) {
      Methods.Found view = views.find(name);
      if (view != null) {
        return context.origins.claimWhole(
            positional.span(), term, branch, views.lower(positional, view, term, branch));
      }
      throw name.last().isLowerCase() && noRecord.problem().key() == Key.UNKNOWN
          ? views.unknown(name)
          : noRecord;
    }
  }

  /** The class that the pattern tests for, if it names one that the value can have. */
  @Nullable JavaType typeNamedBy(Pattern pattern, Term term) {
    Value.Name name =
        pattern instanceof Pattern.Positional positional
            ? positional.type()
            : pattern instanceof Pattern.Keys keys ? keys.type() : null;
    ClassInfo named =
        name == null ? null : context.types.find(name, JavaType.of(term.unnarrowed()));
    boolean fits =
        named != null
            && context.scope.reach().includes(named)
            && !TestBuilder.isInstance(term, named.erased()).isFalse()
            && (pattern instanceof Pattern.Keys
                || (KeyResolver.isTuple(named.erased())
                    && (!named.isRecord() || named.components().size() == pattern.parts().size())));
    return fits ? Objects.requireNonNull(named).erased() : null;
  }

  private JavaType namedType(Value.Name name, Term term) {
    JavaType place = JavaType.of(term);
    ClassInfo named = context.types.require(name, JavaType.of(term.unnarrowed()));
    if (TestBuilder.isInstance(term, named.erased()).isFalse()
        || Subtypes.areDistinct(Subtypes.narrow(place, named), place)) {
      throw Message.WRONG_SHAPE.mistake(name.span(), "a `" + named.simpleName() + "`", place);
    }
    return named.erased();
  }

  private List<Branch> keys(Pattern.Keys keys, Term term, Branch branch) {
    Value.Name typeName = keys.type();
    JavaType named = typeName == null ? null : namedType(typeName, term);
    Branch start;
    if (named != null) {
      start = branch.require(Formula.of(!JsonLowering.isNoNode(term, named))).narrow(term, named);
    } else if (keys.entries().isEmpty()) {
      start = branch.require(hasKeys(keys, term));
    } else {
      start = branch;
    }
    List<Branch> branches = List.of(start);
    for (Pattern.Entry entry : keys.entries()) {
      branches =
          patterns.each(
              branches, entry.key().span(), from -> entry(entry, from.known(term), named, from));
    }
    return branches;
  }

  private Formula hasKeys(Pattern.Keys keys, Term term) {
    Kind kind = term.type().kind();
    if (JsonLowering.isNode(term)) {
      return json.size(term).condition();
    } else if (context.keys.isUntyped(term) || kind == Kind.DYNAMIC) {
      return KeyResolver.isMapOrRecord(term);
    } else if (kind.compareTo(Kind.LIST) <= 0 || kind == Kind.ARRAY) {
      throw Message.WRONG_SHAPE.mistake(keys.span(), "a map or a record", term.type());
    }
    return TestBuilder.notNull(term);
  }

  private List<Branch> entry(
      Pattern.Entry entry, Term term, @Nullable JavaType named, Branch branch) {
    List<Branch> alternatives = new ArrayList<>();
    context.gathered.expect(entry.key().span(), Meaning.Slot.KEY, JavaType.of(term));
    for (KeyResolver.Reading reading : readings(entry.key(), term, named, branch)) {
      context.gathered.noteKey(entry.key().span(), reading.value());
      warnOfNodesOwn(entry, term, reading.value());
      Branch read = withKey(entry.key(), term, reading.condition(), branch);
      alternatives.addAll(patterns.match(entry.value(), reading.value(), List.of(read)));
    }
    return branch.join(alternatives);
  }

  private void warnOfNodesOwn(Pattern.Entry entry, Term owner, Term value) {
    if (entry.key() instanceof Value.Atom key
        && value instanceof Term.Member read
        && !List.of("true", "false").contains(entry.value().span().text())
        && read.accessor().name().equals("is" + Spellings.capitalised(Spellings.camel(key.name())))
        && JsonLowering.isNode(owner)) {
      context.gathered.warn(
          Message.TEST_OF_NODE.at(withColon(key), key.name(), read.accessor().name()));
    }
  }

  /** The last test says whether the key is there, unless it only asks that its owner is. */
  private Branch withKey(Value key, Term owner, Formula condition, Branch branch) {
    List<Formula> tests = condition.conjuncts();
    if (tests.isEmpty() || condition.equals(TestBuilder.notNull(owner))) {
      return branch.require(condition);
    }
    Branch before = branch.require(Formula.all(tests.subList(0, tests.size() - 1)));
    Branch after = before.require(tests.get(tests.size() - 1));
    return context.origins.claim(key.span(), null, before, List.of(after)).get(0);
  }

  private List<KeyResolver.Reading> readings(
      Value key, Term term, @Nullable JavaType named, Branch branch) {
    if (JsonLowering.isNode(term)) {
      return inNode(key, term, branch);
    } else if (key instanceof Value.Pin && TestBuilder.admits(term, Kind.MAP)) {
      return List.of(context.keys.inMap(term, patterns.valueOf(key, null, branch), key.span()));
    }
    if (!(key instanceof Value.Atom atom)) {
      return List.of(context.keys.inMap(term, key));
    }
    // `size` is too common a key to warn of.
    if (term.type().kind() == Kind.MAP
        && !atom.name().equals("size")
        && atom.span().text().equals(atom.name())
        && KeyResolver.isMethodOfMap(atom.name())
        && KeyResolver.keyTypeOf(term).kind() != Kind.ENUM) {
      context.gathered.warn(
          Message.METHOD_IN_MAP_PATTERN.at(
              withColon(atom), atom.name(), Spellings.camel(atom.name())));
    }
    KeyResolver.Reading own =
        named == null
            ? null
            : context.keys.asDeclaredBy(named.info(), term, atom.name(), atom.span());
    return own != null ? List.of(own) : context.keys.named(term, atom.name(), atom.span());
  }

  private List<KeyResolver.Reading> inNode(Value key, Term node, Branch branch) {
    if (key instanceof Value.Atom atom) {
      if (context.scope.propertiesOf(JavaType.of(node).info()).find(atom.name()).isEmpty()) {
        throw Message.UNKNOWN_KEY_OF_NODE.mistake(withColon(atom), node.type(), atom.name());
      }
      return context.keys.named(node, atom.name(), atom.span());
    }
    Term name = patterns.valueOf(key, null, branch);
    if (name.type().kind() != Kind.STRING) {
      throw Message.WRONG_KEY_TYPE.mistake(key.span(), key.span().text(), "String");
    }
    return List.of(json.member(node, name));
  }

  private static Span withColon(Value.Atom key) {
    Span span = key.span();
    return new Span(
        span.source(),
        span.start(),
        span.end() + (span.source().text().startsWith(":", span.end()) ? 1 : 0));
  }

  List<Branch> byPosition(
      Span span, List<Pattern> written, Term term, JavaType type, Branch branch) {
    context.scope.requireReachable(type.erased(), span);
    ClassInfo info = type.info();
    List<String> names = info.isRecord() ? info.components() : List.of("key", "value");
    List<Pattern> parts = context.scope.padded(written, names.size(), span);
    if (parts.size() != names.size()) {
      String shape = info.simpleName() + "(" + String.join(", ", names) + ")";
      Problem problem =
          Message.COMPONENT_COUNT.at(
              span,
              info.simpleName(),
              Message.count(names.size(), "component"),
              parts.size(),
              shape);
      throw (parts.size() > names.size()
              ? problem
              : problem.mendedBy(filled(span, parts.isEmpty(), names.size() - parts.size())))
          .mistake();
    }
    List<Term> components = context.keys.positions(TestBuilder.narrowed(term, type), span);
    return patterns.matchAll(parts, components, branch.narrow(term, type));
  }

  private static Mend filled(Span pattern, boolean isEmpty, int missing) {
    int end =
        pattern.start()
            + pattern.text().substring(0, pattern.text().length() - 1).stripTrailing().length();
    return new Mend.FillComponents(
        new Span(pattern.source(), end, end),
        (isEmpty && pattern.text().endsWith(")") ? "" : ", ") + Message.catchAll(missing));
  }

  private List<Branch> tuple(Pattern.Tuple tuple, Term term, Branch branch) {
    JavaType type = JavaType.of(term);
    List<Pattern> parts = tuple.parts();
    Value.Atom tag = !parts.isEmpty() && parts.get(0) instanceof Value.Atom atom ? atom : null;
    if (tag != null) {
      context.gathered.expect(tag.span(), Meaning.Slot.PATTERN, type);
    }
    if (tag != null && type.isOptional()) {
      return optional(tuple, tag, term, branch);
    }
    // What `=` has narrowed to one record is still in its sealed type.
    boolean sealed = JavaType.of(term.unnarrowed()).info().isSealed() || type.info().isSealed();
    List<JavaType> tagged =
        tag == null ? List.of() : context.scope.choicesOf(type).records(tag.name());
    if (!tagged.isEmpty() && (sealed || parts.size() == type.info().components().size() + 1)) {
      List<JavaType> fitting =
          tagged.stream().filter(r -> r.info().components().size() == parts.size() - 1).toList();
      List<Branch> alternatives = new ArrayList<>();
      for (JavaType record : fitting.isEmpty() ? tagged : fitting) {
        context.gathered.note(new Meaning.OfClass(parts.get(0).span(), record.info()));
        alternatives.addAll(
            byPosition(tuple.span(), parts.subList(1, parts.size()), term, record, branch));
      }
      return branch.join(alternatives);
    } else if (KeyResolver.isTuple(type)) {
      return byPosition(tuple.span(), parts, term, type, branch);
    } else if (tag != null && sealed) {
      throw context.scope.choicesOf(type).constants(tag.name()).isEmpty()
          ? context.values.unknownAtom(tag, type)
          : Message.CONSTANT_AS_TAG.mistake(tag.span(), tag.name());
    } else if (!sealed && type.kind() == Kind.OTHER && type.extent() == Type.Extent.FINAL) {
      throw Message.NOT_A_RECORD.mistake(tuple.span(), type.info().simpleName());
    }
    throw (sealed ? Message.UNTAGGED_TUPLE : Message.TUPLE_WITHOUT_TYPE)
        .mistake(tuple.span(), type);
  }

  private List<Branch> optional(Pattern.Tuple tuple, Value.Atom tag, Term term, Branch branch) {
    boolean some = tag.name().equals("some");
    if (!some && !tag.name().equals("none")) {
      throw context.values.unknownAtom(tag, JavaType.of(term));
    } else if (tuple.parts().size() != (some ? 2 : 1)) {
      throw Message.OPTIONAL_COUNT.mistake(tuple.span());
    } else if (!some) {
      return List.of(branch.require(context.values.isAtom(term, tag)));
    }
    Branch present = branch.require(TestBuilder.notNull(term)).require(new Test.IsPresent(term));
    return patterns.match(tuple.parts().get(1), context.terms.content(term), List.of(present));
  }

  private List<Branch> items(Pattern.Items items, Term term, Branch branch) {
    KeyResolver.Reading reading = json.asSequence(term);
    if (reading == null) {
      throw term.type().isSubclassOf(context.world.of(Collection.class))
          ? Message.LIST_FOR_COLLECTION.mistake(items.span(), term.type())
          : Message.WRONG_SHAPE.mistake(items.span(), "a list", term.type());
    }
    Term list = reading.value();
    int count = items.items().size();
    Pattern tail = items.tail();
    Integers lengths = tail == null ? Integers.of(count) : Integers.atLeast(count);
    Branch sized =
        branch
            .require(reading.condition())
            .require(TestBuilder.inRange(context.terms.length(list), lengths));
    List<Term> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(context.terms.element(list, i));
    }
    if (tail != null) {
      parts.add(context.terms.tail(list, count));
    }
    return patterns.matchAll(items.parts(), parts, sized);
  }
}
