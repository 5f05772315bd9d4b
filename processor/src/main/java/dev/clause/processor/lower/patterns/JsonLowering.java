package dev.clause.processor.lower.patterns;

import dev.clause.processor.lower.Context;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Callee;
import dev.clause.processor.report.Message;
import dev.clause.processor.resolve.Callees;
import dev.clause.processor.resolve.KeyResolver.Reading;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.resolve.Overloads;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets patterns see the JSON in a tree: it reads from a node the plain value that a pattern is
 * about.
 */
final class JsonLowering {
  private final Context context;

  JsonLowering(Context context) {
    this.context = context;
  }

  static boolean isNode(Term term) {
    return JsonLibrary.of(JavaType.of(term)) != null;
  }

  /**
   * The node's value, if the term is a node and JSON has values of this type; else the term as it
   * is.
   */
  Reading as(Term term, @Nullable JavaType type) {
    JsonLibrary library = type == null ? null : JsonLibrary.of(JavaType.of(term));
    Reading itself = new Reading(Formula.always(), term);
    if (type == null || library == null) {
      return itself;
    }
    return switch (type.kind()) {
      case STRING -> read(term, library.string());
      case BOOLEAN -> read(term, library.bool());
      case INT, LONG -> {
        Reading wide = read(term, library.asLong());
        Formula fits =
            Formula.all(
                read(term, library.integer()).condition(),
                wide.condition(),
                TestBuilder.inRange(wide.value(), type.kind().range()));
        yield new Reading(
            fits,
            type.isPrimitive()
                ? wide.value()
                : TermBuilder.converted(
                    wide.value(),
                    context.world.primitive(type.kind() == Kind.INT ? "int" : "long")));
      }
      case BIG_INTEGER -> read(term, library.integer() + ".:toBigInteger");
      case DOUBLE -> {
        Reading real = read(term, library.real() + ".doubleValue");
        yield new Reading(
            Formula.all(real.condition(), new Test.IsFinite(real.value())), real.value());
      }
      case DECIMAL -> {
        Reading integer = read(term, library.integer() + ".:toDecimal");
        Reading real = read(term, library.real() + ".:toDecimal");
        yield new Reading(
            Formula.all(
                Formula.any(integer.condition(), real.condition()),
                TestBuilder.notNull(real.value())),
            real.value());
      }
      default -> itself;
    };
  }

  /** As {@link #as}, for what a value or a range is compared with. */
  Reading beside(Term term, Term value) {
    boolean isSmall = value.isInteger() && Integers.LONGS.containsAll(value.range());
    return as(term, isSmall ? context.world.primitive("long") : JavaType.of(value));
  }

  /** Whether a member or an element is JSON's null; null for any other term. */
  @Nullable Formula isNull(Term term) {
    JsonLibrary library = JsonLibrary.of(JavaType.of(term));
    Term place = term.unnarrowed();
    boolean inTree =
        (place instanceof Term.Invocation call && call.site() == Term.Invocation.PURE)
            || (place instanceof Term.Element element && element.owner() instanceof Term.Items);
    return library != null && inTree ? read(term, library.isNull() + " this").condition() : null;
  }

  /** An object's member. The key is a string. */
  Reading member(Term node, Term key) {
    Reading object = read(node, libraryOf(node).object());
    Term member = call(object.value(), "get", key);
    return new Reading(
        Formula.all(object.condition(), TestBuilder.notNull(key), TestBuilder.notNull(member)),
        member);
  }

  /** An array's elements, as a list. */
  Reading items(Term node) {
    Reading array = read(node, libraryOf(node).array());
    JavaType list =
        new JavaType.Declared(context.world.of(Kind.LIST).info(), List.of(nodeType(node)), null);
    return new Reading(array.condition(), new Term.Items(array.value(), list));
  }

  private static JsonLibrary libraryOf(Term node) {
    return Objects.requireNonNull(JsonLibrary.of(JavaType.of(node)));
  }

  private JavaType nodeType(Term node) {
    return context.world.find(libraryOf(node).node()).orElseThrow().erased();
  }

  private Reading read(Term narrowed, String paths) {
    Term node = isNode(narrowed.unnarrowed()) ? narrowed.unnarrowed() : narrowed;
    List<Formula> tests = new ArrayList<>(List.of(TestBuilder.notNull(node)));
    List<String> row = List.of(paths.split(" ", -1));
    row.subList(0, row.size() - 1)
        .forEach(path -> tests.add(TestBuilder.isBoolean(follow(node, path), true)));
    return new Reading(Formula.all(tests), follow(node, row.get(row.size() - 1)));
  }

  private Term follow(Term node, String path) {
    Term value = node;
    for (String step : path.equals("this") ? new String[0] : path.split("\\.", -1)) {
      value =
          step.startsWith(":")
              ? invocation(
                  context.world.find("dev.clause.runtime.JsonNumbers").orElseThrow().erased(),
                  step.substring(1),
                  List.of(value),
                  List.of(value))
              : call(value, step);
    }
    return value;
  }

  private Term call(Term receiver, String method, Term... arguments) {
    return invocation(
        JavaType.of(receiver),
        method,
        Stream.concat(Stream.of(receiver), Stream.of(arguments)).toList(),
        List.of(arguments));
  }

  private Term invocation(JavaType site, String name, List<Term> operands, List<Term> arguments) {
    List<JavaType> types = arguments.stream().map(JavaType::of).toList();
    List<Overloads.Applicable> found =
        Overloads.given(site, types, List.of()).choose(Members.methods(site, name), null);
    if (found.size() != 1) {
      throw Message.UNKNOWN_METHOD.mistake(null, site, name);
    }
    Callee callee =
        Callees.chosen(
            context.scope.reach(),
            new Methods.Found(site, List.of(found.get(0).method())),
            found.get(0),
            types,
            Set.of());
    context.gathered.used().add(callee.method());
    return new Term.Invocation(Term.Invocation.PURE, callee, operands, callee.result());
  }
}
