package dev.clause.processor.compile;

import dev.clause.processor.analysis.values.Host;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Type;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.TypeWorld;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Answers the analysis from the compiler's elements. */
final class CompilerHost implements Host {
  private final TypeWorld world;
  private final Predicate<Element> isSource;

  CompilerHost(TypeWorld world, Predicate<Element> isSource) {
    this.world = world;
    this.isSource = isSource;
  }

  @Override
  public Type builtin(Kind kind) {
    return world.of(kind);
  }

  /**
   * javac keeps the order that is declared. ecj does for a source, but sorts the members of a class
   * file.
   */
  @Override
  public @Nullable List<String> orderOf(Type enumeration) {
    ClassInfo info = ((JavaType) enumeration).info();
    boolean isReliable =
        info.element().getClass().getName().startsWith("com.sun.tools.javac.")
            || isSource.test(info.element());
    return isReliable ? info.constantsAsListed() : null;
  }

  @Override
  public Type count() {
    return world.primitive("int");
  }
}
