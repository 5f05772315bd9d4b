package dev.clause.processor.read;

import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Site;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.UnresolvedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A digest of what a dispatcher takes from other types in a way that Java does not recheck. */
public final class Fingerprint {
  private Fingerprint() {}

  public static String of(List<ClassInfo> types) {
    List<String> facts = new ArrayList<>();
    for (ClassInfo type : types) {
      facts.add(type.components().toString());
      type.members().stream()
          .filter(
              member ->
                  member.constantValue() != null && member.isAccessibleFrom(type.packageName()))
          .map(member -> member.name() + "=" + Objects.hashCode(member.constantValue()))
          .sorted()
          .forEach(facts::add);
    }
    return Integer.toHexString(facts.hashCode());
  }

  /** The finding for a generated dispatcher whose types have changed since, if they have. */
  public static Optional<Finding> check(ClassInfo dispatcher) {
    Site site = Annotations.find(dispatcher.element(), Annotations.GENERATED).orElseThrow();
    try {
      List<ClassInfo> types = new ClassReader(dispatcher.world()).classes(site, "reliesOn");
      if (Annotations.text(site, "fingerprint")
          .filter(given -> !given.text().equals(of(types)))
          .isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(
          new Finding(site, Message.STALE_DISPATCHER.at(null, dispatcher.simpleName(), types)));
    } catch (UnresolvedType reportedByTheCompiler) {
      return Optional.empty();
    }
  }
}
