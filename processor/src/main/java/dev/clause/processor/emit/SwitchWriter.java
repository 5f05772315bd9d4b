package dev.clause.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.clause.processor.emit.Code.Level;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import dev.clause.processor.plan.Plan;
import dev.clause.processor.plan.Selector;
import dev.clause.processor.plan.Selector.Basis;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes what one switch switches on, and its labels, in the forms that Java 17 has. */
final class SwitchWriter {
  private static final int SIZE_OF_LITERAL = 8;

  private final Frame frame;
  private final TypeNames types;
  private final Selector selector;
  private final Map<Object, Integer> positions = new LinkedHashMap<>();
  private final boolean onEnum;

  /** The constants of an enum that is switched on by number; else null. */
  private final @Nullable List<String> numbered;

  SwitchWriter(Frame frame, Plan.Switch choice) {
    this.frame = frame;
    this.types = frame.types;
    this.selector = choice.selector();
    choice
        .cases()
        .forEach(each -> each.labels().forEach(label -> positions.put(label, positions.size())));
    Type enumType = selector.enumType();
    onEnum = enumType != null && selector.buckets() == 0 && frame.statics.maySwitchOn(enumType);
    numbered =
        enumType != null && selector.buckets() == 0 && !onEnum && Statics.isSmall(enumType)
            ? enumType.constants()
            : null;
  }

  static int readsOfSubject(Selector selector) {
    return selector.basis() == Basis.CLASS || selector.basis() == Basis.CHARACTER ? 2 : 1;
  }

  /** It may first write a statement that the expression needs. */
  Code selector(Scope scope, CodeBlock.Builder out) {
    Term subject = selector.subject();
    Code value =
        switch (selector.basis()) {
          case CLASS ->
              selector.isNumbered() ? Code.primary("$L", frame.classNumber.get()) : tag(scope, out);
          case CONSTANT -> {
            Code constant =
                frame.terms.as(
                    subject, (JavaType) Objects.requireNonNull(selector.enumType()), true, scope);
            yield numbered != null
                ? Code.primary(
                    "$L[$L]",
                    frame.statics.numbersOf((JavaType) selector.enumType()),
                    constant.call("ordinal"))
                : onEnum ? constant : constant.call("name");
          }
          case INTEGER -> integer(subject, scope);
          case TEXT -> text(subject, scope);
          case CHARACTER -> character(frame.terms.stretch(subject, scope));
        };
    if (selector.buckets() == 0) {
      return value;
    }
    boolean text = selector.basis() == Basis.TEXT || selector.basis() == Basis.CONSTANT;
    return types.call(
        Math.class,
        "floorMod",
        text ? value.call("hashCode") : value,
        Code.number(selector.buckets()));
  }

  /** Java 17 cannot switch on a class, so a row of tests gives each a number. */
  private Code tag(Scope scope, CodeBlock.Builder out) {
    String name = scope.names().fresh("kind");
    out.add("int $L =$>$>", name);
    positions.forEach(
        (label, position) -> {
          Code test = frame.tests.of(new Test.IsInstance(selector.subject(), (Type) label), scope);
          out.add("\n$L$L ? $L", position == 0 ? "" : ": ", test.block(), tagOf(position));
        });
    out.add("\n: 0;\n$<$<");
    return Code.primary("$L", name);
  }

  /** HotSpot runs a small switch faster when its labels are not adjacent. */
  private static int tagOf(int position) {
    return 10 * (position + 1);
  }

  /** Declares the number of the subject's class. */
  static void lookUp(Plan.Table table, Frame frame, Scope scope, CodeBlock.Builder out) {
    Statics statics = frame.statics;
    TypeName array =
        ArrayTypeName.of(
            ParameterizedTypeName.get(
                frame.types.of(Class.class), WildcardTypeName.subtypeOf(Object.class)));
    List<Code> groups = new ArrayList<>();
    for (List<Type> group : table.groups()) {
      String name = statics.methodNames.fresh(frame.signature.name() + "Classes");
      Code literals =
          Code.list(
              group.stream()
                  .map(type -> Code.primary("$T.class", frame.types.erasureOf((JavaType) type)))
                  .toList());
      Statics.Holder holder = statics.holderFor(SIZE_OF_LITERAL * group.size());
      holder.helpers.add(
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(array)
              .addStatement("return new $T {$L}", array, literals.block())
              .build());
      groups.add(
          holder.equals(statics.top())
              ? Code.primary("$L()", name)
              : Code.primary("$T.$L()", holder.name, name));
    }
    ClassName type = frame.types.runtime("ClassTable");
    Code constant =
        statics.isolatedConstant(
            "classes" + groups.get(0).block(),
            Spellings.capitalised(frame.signature.name()) + "Table",
            "CLASSES",
            type,
            Code.primary("new $T($L)", type, Code.list(groups)));
    out.addStatement(
        "int $L = $L",
        frame.classNumber.get(),
        constant.call("numberOf", frame.terms.of(table.subject(), scope)).block());
  }

  private Code integer(Term subject, Scope scope) {
    JavaType type = JavaType.of(subject);
    Code value = frame.terms.of(subject, scope);
    if (NumberWriter.isIntegral(type) && type.kind() != Kind.LONG) {
      return type.isPrimitive() ? value : value.castTo(TypeName.INT);
    }
    int unused = -1;
    while (positions.containsKey(unused)) {
      unused--;
    }
    Code otherwise = Code.number(unused);
    Function<Code, Code> label = wide -> types.runtime("Numbers", "label", wide, otherwise);
    if (type.kind() == Kind.LONG) {
      return label.apply(value);
    }
    Code exact = label.apply(types.runtime("Numbers", "toLong", value));
    return frame.numbers.guarded(
        List.of(subject), scope, longs -> label.apply(longs.get(0)), exact);
  }

  private Code text(Term subject, Scope scope) {
    TermWriter.Stretch text = frame.terms.stretch(subject, scope);
    if (text.isString() && text.start() == null) {
      return text.whole();
    }
    Code whole = frame.terms.as(subject, frame.world.of(Kind.TEXT), false, scope);
    if (selector.buckets() > 0) {
      return types.runtime("Texts", "label", whole, Code.number(Character.MAX_VALUE));
    }
    int longest =
        positions.keySet().stream().mapToInt(label -> ((String) label).length()).max().orElse(0);
    return types.runtime("Texts", "label", whole, Code.number(longest));
  }

  private Code character(TermWriter.Stretch text) {
    Code position = Code.number(selector.position());
    Code index =
        text.start() == null ? position : Code.infix(text.startOrZero(), "+", Level.SUM, position);
    Code inside = Code.compare(index, "<", text.whole().call("length"));
    return Code.of(
        Level.CONDITIONAL,
        "$L ? $L : $L",
        inside,
        text.whole().call("charAt", index),
        Selector.END_OF_TEXT);
  }

  CodeBlock labels(Plan.Case each) {
    return Code.list(each.labels().stream().map(this::label).toList()).block();
  }

  private Code label(Object label) {
    if (label instanceof Integer number) {
      Kind kind =
          selector.basis() == Basis.CHARACTER ? Kind.CHAR : selector.subject().type().kind();
      return Literals.beside(selector.buckets() > 0 ? Kind.INT : kind, number);
    } else if (label instanceof JavaType type) {
      return Code.primary(
          "$L /* $L */",
          selector.isNumbered()
              ? selector.position() + Objects.requireNonNull(positions.get(label))
              : tagOf(Objects.requireNonNull(positions.get(label))),
          type.kind() == Kind.ARRAY ? type.toString() : type.info().simpleName());
    }
    if (numbered != null) {
      return Code.primary("$L /* $L */", numbered.indexOf((String) label) + 1, label);
    }
    return onEnum ? Code.primary("$L", label) : Literals.string((String) label);
  }
}
