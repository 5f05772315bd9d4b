package dev.clause.processor.check;

import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The keys of a class: its fields and its methods without parameters, inherited ones included. */
final class Properties {
  /** By key; for each, the plain method before the getters, and those before the field. */
  private final Map<String, List<MemberInfo>> byKey = new HashMap<>();

  private final Set<String> usualKeys = new TreeSet<>();

  Properties(ClassInfo type) {
    List<MemberInfo> readable = new ArrayList<>();
    for (ClassInfo ancestor : type.ancestry()) {
      if (!ancestor.equals(type.world().object().info())) {
        ancestor.members().stream()
            .filter(member -> member.arity() == 0 && !member.returnsVoid())
            .filter(member -> isInherited(member, type))
            .forEach(readable::add);
      }
    }
    readable.stream().filter(MemberInfo::isMethod).forEach(method -> add(method.name(), method));
    for (String prefix : List.of("get", "is")) {
      for (MemberInfo method : readable) {
        String name = method.name();
        if (method.isMethod() && name.startsWith(prefix) && name.length() > prefix.length()) {
          String property = name.substring(prefix.length());
          if (Character.isUpperCase(property.charAt(0))) {
            add(Spellings.decapitalised(property), method);
            add(property, method);
          }
        }
      }
    }
    readable.stream()
        .filter(member -> !member.isMethod())
        .forEach(field -> add(field.name(), field));
    readable.forEach(member -> usualKeys.add(keyOf(member)));
  }

  private static boolean isInherited(MemberInfo member, ClassInfo type) {
    return member.owner().equals(type)
        || !(member.isStatic() && member.isMethod() && member.owner().isInterface());
  }

  private void add(String key, MemberInfo member) {
    byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
  }

  /** The shortest key that finds a member. */
  String keyOf(MemberInfo member) {
    String property = member.name().replaceFirst("^(get|is)(?=\\p{Lu})", "");
    String key = Spellings.snake(property);
    List<MemberInfo> found = find(key);
    return !found.isEmpty() && found.get(0).name().equals(member.name()) ? key : member.name();
  }

  /** The members that a written key finds, best first. */
  List<MemberInfo> find(String written) {
    List<MemberInfo> found = new ArrayList<>();
    for (String spelling : new LinkedHashSet<>(Spellings.of(written))) {
      found.addAll(byKey.getOrDefault(spelling, List.of()));
    }
    return found.isEmpty()
        ? Objects.requireNonNullElse(Spellings.find(written, byKey), List.of())
        : found;
  }

  /** One spelling of each key that a member of this sort has, for "did you mean". */
  List<String> keys(Predicate<MemberInfo> sort) {
    return usualKeys.stream().filter(key -> find(key).stream().anyMatch(sort)).toList();
  }
}
