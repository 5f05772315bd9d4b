package dev.clause.processor.emit;

import com.palantir.javapoet.NameAllocator;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Hands out identifiers that clash with nothing in their scope or the scopes around it. */
final class Names {
  private final @Nullable Names outer;
  private final Set<String> taken;
  private final Set<String> everGiven;

  Names(Set<String> reserved) {
    this(null, new HashSet<>(reserved), new HashSet<>());
  }

  private Names(@Nullable Names outer, Set<String> taken, Set<String> everGiven) {
    this.outer = outer;
    this.taken = taken;
    this.everGiven = everGiven;
  }

  Names nested() {
    return new Names(this, new HashSet<>(), everGiven);
  }

  /** Every name given out here or in a nested scope. */
  Set<String> everGiven() {
    return everGiven;
  }

  /** Keeps the names of a nested scope in use, because Java may let them outlive it. */
  void keep(Names nested) {
    taken.addAll(nested.taken);
  }

  String fresh(String suggestion) {
    String base = NameAllocator.toJavaIdentifier(suggestion);
    String name = base;
    for (int suffix = 2; isTaken(name); suffix++) {
      name = base + suffix;
    }
    taken.add(name);
    everGiven.add(name);
    return name;
  }

  private boolean isTaken(String name) {
    return taken.contains(name)
        || (outer != null
            ? outer.isTaken(name)
            : SourceVersion.isKeyword(name, SourceVersion.RELEASE_17) || name.equals("yield"));
  }

  /** As {@link #fresh}, for a name whose own digits a suffix must not run into. */
  String freshAfterDigits(String suggestion) {
    return fresh(isTaken(suggestion) ? suggestion + "_" : suggestion);
  }

  void reserve(String name) {
    taken.add(name);
  }
}
