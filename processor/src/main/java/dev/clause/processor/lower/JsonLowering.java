package dev.clause.processor.lower;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Callee;
import dev.clause.processor.report.Message;
import dev.clause.processor.resolve.Callees;
import dev.clause.processor.resolve.KeyResolver;
import dev.clause.processor.resolve.KeyResolver.Reading;
import dev.clause.processor.resolve.Methods;
import dev.clause.processor.resolve.Overloads;
import dev.clause.processor.terms.TermBuilder;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Members;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets patterns and guards see the JSON in a tree: it reads from a node the plain value that a test
 * is about.
 */
public final class JsonLowering {
  private final Context context;

  public JsonLowering(Context context) {
    this.context = context;
  }

  public static boolean isNode(Term term) {
    return JsonLibrary.of(JavaType.of(term)) != null;
  }

  /**
   * The node's value, if the term is a node and JSON has values of this type; else the term as it
   * is.
   */
  public Reading as(Term term, @Nullable JavaType type) {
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
        Reading real = read(term, library.real() + ".:toDouble");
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
      default -> {
        JavaType list = listOf(term);
        boolean isList =
            type.isSubclassOf(context.world.of(Collection.class)) && Generics.isSubtype(list, type);
        yield isList
            ? items(term)
            : isNoNode(term, type) ? new Reading(Formula.never(), term) : itself;
      }
    };
  }

  /** Whether the type is an interface of the JDK that Java lets a node have, though none does. */
  public static boolean isNoNode(Term term, JavaType type) {
    return isNode(term)
        && type.isInterface()
        && type.info().isPlatformClass()
        && !List.of("java.lang.Iterable", "java.io.Serializable")
            .contains(type.info().qualifiedName())
        && !term.type().isSubclassOf(type);
  }

  /** A test such as {@code is_list}, by its name; null for one that means the same for a node. */
  public @Nullable Formula is(String test, Term node) {
    JsonLibrary library = libraryOf(node);
    Formula isNull = Objects.requireNonNullElseGet(isNull(node), () -> TestBuilder.isNull(node));
    return switch (test) {
      case "is_nil" -> isNull;
      case "is_map" -> read(node, library.object()).condition();
      case "is_list" -> read(node, library.array()).condition();
      case "is_binary" -> read(node, library.string()).condition();
      case "is_boolean" -> read(node, library.bool()).condition();
      case "is_integer" -> read(node, library.integer()).condition();
      case "is_float" -> read(node, library.real()).condition();
      case "is_number" ->
          Formula.any(
              read(node, library.integer()).condition(), read(node, library.real()).condition());
      case "is_atom" -> Formula.any(isNull, read(node, library.bool()).condition());
      case "is_tuple" -> Formula.never();
      default -> null;
    };
  }

  /** The number of an object's members. */
  public Reading size(Term node) {
    Reading object = read(node, libraryOf(node).object());
    return new Reading(object.condition(), call(object.value(), "size"));
  }

  /**
   * As a guard or a repeated variable compares. Two nodes are equal if they print the same JSON.
   */
  public Formula equal(Test.Equality equality, Term left, Term right) {
    Formula isJsonNull = right.isNil() ? isNull(left) : null;
    if (isJsonNull != null || !isNode(left) || !isNode(right) || right.isNil()) {
      return isJsonNull != null ? isJsonNull : context.comparisons.equal(equality, left, right);
    }
    String form = equality == Test.Equality.LOOSE ? "::byValue" : "::exact";
    return context.comparisons.equal(
        Test.Equality.SAME, follow(left.unnarrowed(), form), follow(right.unnarrowed(), form));
  }

  /** As {@link #as}, for what a value or a range is compared with. */
  public Reading beside(Term term, Term value) {
    boolean isSmall = value.isInteger() && Integers.LONGS.containsAll(value.range());
    return as(term, isSmall ? context.world.primitive("long") : JavaType.of(value));
  }

  /** Whether a member or an element is JSON's null; null for any other term. */
  public @Nullable Formula isNull(Term term) {
    JsonLibrary library = JsonLibrary.of(JavaType.of(term));
    Term place = term.unnarrowed();
    boolean inTree =
        (place instanceof Term.Invocation call && call.site() == Term.Invocation.PURE)
            || (place instanceof Term.Element element && element.owner() instanceof Term.Items);
    return library != null && inTree ? read(term, library.isNull() + " this").condition() : null;
  }

  /** An object's member. The key is a string. */
  public Reading member(Term node, Term key) {
    Reading object = read(node, libraryOf(node).object());
    Term member = call(object.value(), "get", key);
    return new Reading(
        Formula.all(object.condition(), TestBuilder.notNull(key), TestBuilder.notNull(member)),
        member);
  }

  /** An array's elements, as a list. */
  public Reading items(Term node) {
    Reading array = read(node, libraryOf(node).array());
    return new Reading(array.condition(), new Term.Items(array.value(), listOf(node)));
  }

  private static JsonLibrary libraryOf(Term node) {
    return Objects.requireNonNull(JsonLibrary.of(JavaType.of(node)));
  }

  private JavaType listOf(Term node) {
    JavaType element = context.world.find(libraryOf(node).node()).orElseThrow().erased();
    return new JavaType.Declared(context.world.of(Kind.LIST).info(), List.of(element), null);
  }

  /** The term as a list or an array, and when it is one; null if it never is. */
  public @Nullable Reading asSequence(Term term) {
    return isNode(term) ? items(term) : KeyResolver.asSequence(term);
  }

  private Reading read(Term narrowed, String paths) {
    Term node = isNode(narrowed.unnarrowed()) ? narrowed.unnarrowed() : narrowed;
    List<Formula> tests = new ArrayList<>(List.of(TestBuilder.notNull(node)));
    List<String> row = List.of(paths.split(" ", -1));
    row.subList(0, row.size() - 1).forEach(path -> tests.add(test(node, path)));
    return new Reading(Formula.all(tests), follow(node, row.get(row.size() - 1)));
  }

  private Formula test(Term node, String written) {
    if (written.contains("|")) {
      return Formula.any(
          Stream.of(written.split("\\|", -1)).map(part -> test(node, part)).toList());
    } else if (written.contains("&")) {
      return Formula.all(Stream.of(written.split("&", -1)).map(part -> test(node, part)).toList());
    }
    Formula isTrue = TestBuilder.isBoolean(follow(node, written.replace("!", "")), true);
    return written.startsWith("!") ? Formula.not(isTrue) : isTrue;
  }

  private Term follow(Term node, String path) {
    Term value = node;
    for (String step : path.equals("this") ? new String[0] : path.split("\\.", -1)) {
      value =
          step.startsWith(":")
              ? invocation(
                  context
                      .world
                      .find(
                          "dev.clause.runtime."
                              + (step.startsWith("::") ? "JsonTexts" : "JsonNumbers"))
                      .orElseThrow()
                      .erased(),
                  step.replace(":", ""),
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
