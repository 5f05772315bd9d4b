package dev.clause.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.clause.processor.match.Kind;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.Generics;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Reach;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Names the types in one dispatcher, and notes which of the compiler's warnings they bring. */
final class TypeNames {
  private static final String RUNTIME = "dev.clause.runtime";

  private final ClassInfo owner;
  private final Map<ClassInfo, ClassName> classes = new HashMap<>();
  private final Map<JavaType.Variable, TypeVariableName> variables = new HashMap<>();
  private final SortedSet<String> suppressed = new TreeSet<>();
  private final Set<String> identifiers = new HashSet<>();
  private final Set<String> inJavaLang = new HashSet<>();

  private final Reach reach;

  TypeNames(ClassInfo owner) {
    this.owner = owner;
    this.reach = new Reach(owner);
  }

  Reach reach() {
    return reach;
  }

  /** The javac warnings that the user has already had, or that are no fault in generated code. */
  SortedSet<String> suppressed() {
    return suppressed;
  }

  void suppress(String... warnings) {
    suppressed.addAll(List.of(warnings));
  }

  /** The identifiers that would hide a type or a package if a variable had them as its name. */
  Set<String> identifiers() {
    return identifiers;
  }

  /** The simple names in {@code java.lang} that a class of the dispatcher's package hides. */
  String[] hiddenByPackage() {
    String prefix = owner.packageName().isEmpty() ? "" : owner.packageName() + ".";
    return inJavaLang.stream()
        .filter(simple -> owner.world().find(prefix + simple).isPresent())
        .toArray(String[]::new);
  }

  ClassName of(Class<?> type) {
    return noted(ClassName.get(type));
  }

  ClassName api(String name, String... nested) {
    return noted(ClassName.get("dev.clause", name, nested));
  }

  /** A call of a static method of the runtime. */
  Code runtime(String type, String method, Code... arguments) {
    return Code.primary("$T.$L($L)", runtime(type), method, Code.list(List.of(arguments)));
  }

  ClassName runtime(String type) {
    return noted(ClassName.get(RUNTIME, type));
  }

  Code call(Class<?> type, String method, Code... arguments) {
    return Code.primary("$T.$L($L)", of(type), method, Code.list(List.of(arguments)));
  }

  private ClassName noted(ClassName name) {
    String outermost = name.topLevelClassName().simpleName();
    int dot = name.packageName().indexOf('.');
    identifiers.add(outermost);
    identifiers.add(dot < 0 ? name.packageName() : name.packageName().substring(0, dot));
    if (name.packageName().equals("java.lang")) {
      inJavaLang.add(outermost);
    }
    return name;
  }

  ClassName of(ClassInfo info) {
    return classes.computeIfAbsent(info, this::nameOf);
  }

  private ClassName nameOf(ClassInfo info) {
    List<ClassInfo> outward = info.withEnclosing();
    outward.forEach(each -> noteDeprecation(each.element()));
    if (!outward.get(outward.size() - 1).isAccessibleFrom(".")) {
      // It may share its file with another class, which is nothing the dispatcher can mend.
      suppress("auxiliaryclass");
    }
    return noted(classNameOf(info));
  }

  /** Shared by all dispatchers, because JavaPoet renders each instance once to compare it. */
  private static ClassName classNameOf(ClassInfo info) {
    return info.derived(
        ClassName.class,
        unused -> {
          ClassInfo outer = info.enclosing();
          return outer == null
              ? ClassName.get(info.packageName(), info.simpleName())
              : classNameOf(outer).nestedClass(info.simpleName());
        });
  }

  void noteDeprecation(Element element) {
    if (owner.world().elements().isDeprecated(element)) {
      suppress("deprecation", "removal");
    }
  }

  /** Gives one function's type variables distinct names, and returns their declarations. */
  List<TypeVariableName> declare(List<JavaType.Variable> declared) {
    variables.clear();
    Names names = new Names(Set.of());
    declared.forEach(
        variable -> variables.put(variable, TypeVariableName.get(names.fresh(variable.name()))));
    return declared.stream()
        .map(v -> ((TypeVariableName) of(v)).withBounds(v.bounds().stream().map(this::of).toList()))
        .toList();
  }

  /** A type that the dispatcher cannot name, which only a function with errors has, is Object. */
  TypeName of(JavaType type) {
    if (type instanceof JavaType.Primitive) {
      return type.isVoid() ? TypeName.VOID : classNameOf(type.info()).unbox();
    } else if (type instanceof JavaType.ArrayOf) {
      return ArrayTypeName.of(of(Generics.denotable(type).parts().get(0)));
    } else if (type instanceof JavaType.Wildcard wildcard) {
      TypeName bound = of(wildcard.bound());
      return wildcard.isSuper()
          ? WildcardTypeName.supertypeOf(bound)
          : WildcardTypeName.subtypeOf(bound);
    } else if (type instanceof JavaType.Intersection) {
      return of(Generics.denotable(type));
    } else if (type instanceof JavaType.Variable variable) {
      TypeName name = variables.get(variable);
      return name != null ? name : of(variable.erased());
    }
    return isHidden(type)
        ? of(Object.class)
        : declared((JavaType.Declared) Generics.denotable(type));
  }

  boolean isHidden(JavaType type) {
    return reach.hiddenClassIn(type) != null;
  }

  private TypeName declared(JavaType.Declared type) {
    ClassName raw = of(type.info());
    List<TypeName> arguments = type.arguments().stream().map(this::of).toList();
    JavaType.Declared outer = type.outer();
    if (type.isRaw()) {
      suppress("rawtypes", "unchecked", "cast");
      return raw;
    } else if (outer != null && of(outer) instanceof ParameterizedTypeName generic) {
      return generic.nestedClass(raw.simpleName(), arguments);
    }
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
  }

  /** The name that a class literal takes. */
  TypeName erasureOf(JavaType type) {
    JavaType raw = Generics.erasure(type);
    return raw instanceof JavaType.ArrayOf array
        ? ArrayTypeName.of(erasureOf(array.component()))
        : raw.isPrimitive() ? of(raw) : of(raw.info());
  }

  /** Code of one reference type as another, which tests have shown it to have. */
  Code cast(Code code, JavaType from, JavaType to) {
    JavaType type = Generics.denotable(from);
    JavaType target = Generics.denotable(to);
    if (Conversions.isReifiable(target)
        || target.isRaw()
        || Conversions.isCheckedCast(type, target)) {
      return castable(code, type, target).castTo(of(target));
    }
    return unchecked(code, target);
  }

  Code unchecked(Code code, JavaType target) {
    return Code.primary("$T.<$T>cast($L)", runtime("Unchecked"), of(target), code);
  }

  /** The code as an Object, unless it is plain that Java lets it be tested for the target. */
  Code castable(Code code, JavaType from, JavaType target) {
    JavaType type = Generics.denotable(from);
    boolean plain = type.equals(owner.world().object()) || Generics.isSubtype(type, target);
    if (!plain && type instanceof JavaType.Declared && target.isSubclassOf(type)) {
      JavaType inherited =
          target.kind() == Kind.ARRAY
              ? null
              : Generics.asSuper(target.info().generic(), type.info());
      plain = Conversions.isReifiable(type) || type.equals(inherited) || passesThrough(inherited);
    }
    return plain ? code : code.castTo(of(Object.class));
  }

  private boolean passesThrough(@Nullable JavaType inherited) {
    return inherited != null
        && inherited.parts().stream().distinct().count() == inherited.parts().size()
        && inherited.parts().stream()
            .allMatch(
                part ->
                    part instanceof JavaType.Variable
                        && part.erased().equals(owner.world().object()));
  }
}
