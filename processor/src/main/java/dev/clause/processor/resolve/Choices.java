package dev.clause.processor.resolve;

import dev.clause.processor.match.Term;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Conversions;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Spellings;
import dev.clause.processor.types.Subtypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The subtypes, records and enum constants that a static type gives names to. */
public final class Choices {
  private final Map<String, ClassInfo> classes = new HashMap<>();
  private final Map<String, List<JavaType>> records = new HashMap<>();
  private final Map<String, List<JavaType>> constants = new HashMap<>();

  Choices(JavaType type) {
    addClasses(type.info().erased());
    for (JavaType leaf : Conversions.leaves(type)) {
      if (leaf.info().isRecord()) {
        records.computeIfAbsent(leaf.info().simpleName(), name -> new ArrayList<>()).add(leaf);
      }
      for (String constant : leaf.constants()) {
        constants.computeIfAbsent(constant, name -> new ArrayList<>()).add(leaf.erased());
      }
    }
  }

  private void addClasses(JavaType type) {
    classes.putIfAbsent(type.info().simpleName(), type.info());
    Subtypes.nameable(type).forEach(this::addClasses);
  }

  /** The type's class and all that it permits, by simple name. */
  public Map<String, ClassInfo> classes() {
    return classes;
  }

  /** The records that an atom names. */
  public List<JavaType> records(String atom) {
    return Objects.requireNonNullElse(Spellings.find(atom, records), List.of());
  }

  /** The enum constants that an atom or a name in capitals names. */
  public List<Term.Constant> constants(String written) {
    String name = Spellings.find(written, constants.keySet());
    List<JavaType> enums = name == null ? List.of() : constants.getOrDefault(name, List.of());
    return enums.stream().map(type -> new Term.Constant(name, type)).toList();
  }

  public Set<String> constantNames() {
    return constants.keySet();
  }

  /** Every atom that has a meaning here, sorted. */
  public List<String> atoms() {
    return Stream.of(constants.keySet(), records.keySet())
        .flatMap(names -> names.stream().map(name -> ":" + Spellings.written(name, names)))
        .sorted()
        .toList();
  }
}
