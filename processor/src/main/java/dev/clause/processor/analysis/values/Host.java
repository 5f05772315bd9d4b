package dev.clause.processor.analysis.values;

import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the analysis asks of the compiler, besides what a {@link Type} tells. */
public interface Host {
  Type builtin(Kind kind);

  /** An enum's constants by ordinal, or null if the compiler does not give that reliably. */
  @Nullable List<String> orderOf(Type enumeration);

  /** The primitive {@code int}. */
  Type count();
}
