package dev.clause.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.clause.processor.match.Type;
import dev.clause.processor.types.JavaType;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The members that a dispatcher needs besides its functions, spread over as many classes as that
 * takes.
 */
final class Statics {
  /** Estimated bytecode for one class; its constant pool then stays far below 65,535 entries. */
  private static final int MAX_CLASS_SIZE = 60_000;

  /**
   * An initialiser is a method too. It runs once, so it need only stay below the 64 KB of any
   * method.
   */
  private static final int MAX_CONSTANTS = 300;

  /** A larger enum is switched on by its constants' names. */
  private static final int MAX_ENUM_LABELS = 300;

  /** A class that holds generated members: the dispatcher, or a class nested in it. */
  static final class Holder {
    final ClassName name;
    final TypeSpec.Builder type;
    final List<MethodSpec> helpers = new ArrayList<>();
    private int size;
    private int constants;

    Holder(ClassName name, TypeSpec.Builder type) {
      this.name = name;
      this.type = type;
    }
  }

  final TypeNames types;
  final Names names;
  final Names methodNames;
  final HandleWriter handles;
  private final List<Holder> holders = new ArrayList<>();
  private final Map<String, Code> constants = new HashMap<>();
  private final List<Holder> results = new ArrayList<>();
  private final List<TypeSpec> isolated = new ArrayList<>();
  private @Nullable Type switchedEnum;

  Statics(
      TypeNames types,
      Names names,
      Set<String> entries,
      ClassName dispatcher,
      TypeSpec.Builder type) {
    this.methodNames = new Names(entries);
    this.types = types;
    this.names = names;
    holders.add(new Holder(dispatcher, type));
    this.handles = new HandleWriter(this);
  }

  Holder top() {
    return holders.get(0);
  }

  /** A class with room for a method of this size. */
  Holder holderFor(int size) {
    Holder holder = holders.get(holders.size() - 1);
    if (holder.size > 0 && holder.size + size > MAX_CLASS_SIZE) {
      holder = newHolder();
    }
    holder.size += size;
    return holder;
  }

  /** A nested class that tools for coverage leave out, as they do the dispatcher. */
  TypeSpec.Builder plumbing(ClassName name) {
    return nested(name).addAnnotation(types.runtime("GeneratedDispatcher"));
  }

  private static TypeSpec.Builder nested(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
  }

  /** A class with room for a result of this size. It is the user's code, which coverage counts. */
  Holder holderForResult(int size) {
    Holder holder = results.isEmpty() ? null : results.get(results.size() - 1);
    if (holder == null || holder.size + size > MAX_CLASS_SIZE) {
      ClassName name = top().name.nestedClass(names.fresh("Results"));
      holder =
          new Holder(
              name,
              nested(name)
                  .addJavadoc("Each clause's result. Set breakpoints here.\n")
                  .addMethod(
                      MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build()));
      results.add(holder);
    }
    holder.size += size;
    return holder;
  }

  private Holder newHolder() {
    ClassName name = top().name.nestedClass(names.fresh("Part" + (holders.size() + 1)));
    Holder holder = new Holder(name, plumbing(name));
    holders.add(holder);
    return holder;
  }

  /** A field for a value that would otherwise be allocated on every call. */
  Code constant(String key, String suggestion, TypeName type, Code initialiser) {
    Code known = constants.get(key);
    if (known != null) {
      return known;
    }
    Holder holder = holderFor(20);
    holder = holder.constants < MAX_CONSTANTS ? holder : newHolder();
    holder.constants++;
    String name =
        names.fresh(suggestion + (constants.isEmpty() ? "" : "_" + (constants.size() + 1)));
    holder.type.addField(
        FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(initialiser.block())
            .build());
    Code reference =
        holders.size() == 1 ? Code.primary("$L", name) : Code.primary("$T.$L", holder.name, name);
    constants.put(key, reference);
    return reference;
  }

  /** The reader of records whose type is only known at run time. */
  Code records() {
    ClassName type = types.runtime("Records");
    return constant(
        "records",
        "RECORDS",
        type,
        Code.primary("new $T($L)", type, types.call(MethodHandles.class, "lookup")));
  }

  /**
   * A constant that loads or initialises a class of the user's. It has a class to itself, so that
   * only the code that reads it fails if that class is absent, or is still being initialised.
   */
  Code isolatedConstant(
      String key, String holderName, String name, TypeName type, Code initialiser) {
    Code known = constants.get(key);
    if (known == null) {
      ClassName holder = top().name.nestedClass(names.fresh(holderName));
      isolated.add(
          plumbing(holder)
              .addField(
                  FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
                      .initializer(initialiser.block())
                      .build())
              .build());
      known = Code.primary("$T.$L", holder, name);
      constants.put(key, known);
    }
    return known;
  }

  static boolean isSmall(Type enumType) {
    return enumType.constants().size() < MAX_ENUM_LABELS;
  }

  /**
   * Whether a switch may be on this enum itself. Only one may: javac initialises together all the
   * enums that a class switches on, which fails if one's constructor is what runs the switch.
   */
  boolean maySwitchOn(Type enumType) {
    if (switchedEnum == null && isSmall(enumType)) {
      switchedEnum = enumType;
    }
    return enumType.equals(switchedEnum);
  }

  /** For each ordinal, the position of its constant among the sorted names, counted from 1. */
  Code numbersOf(JavaType enumType) {
    return isolatedConstant(
        "numbers " + enumType.info().qualifiedName(),
        enumType.info().simpleName() + "Cases",
        "NUMBERS",
        ArrayTypeName.of(TypeName.INT),
        types.runtime(
            "Enums",
            "numbers",
            Code.primary("$T.values()", types.erasureOf(enumType)),
            Literals.string(String.join(" ", enumType.constants()))));
  }

  /** Puts the helpers after the functions, and the nested classes last. */
  void finish() {
    holders.forEach(holder -> holder.type.addMethods(holder.helpers));
    results.forEach(holder -> top().type.addType(holder.type.addMethods(holder.helpers).build()));
    top().type.addTypes(isolated);
    holders.stream().skip(1).forEach(holder -> top().type.addType(holder.type.build()));
  }
}
