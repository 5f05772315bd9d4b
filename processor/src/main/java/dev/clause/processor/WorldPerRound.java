package dev.clause.processor;

import dev.clause.processor.types.TypeWorld;
import java.util.HashMap;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** The types of one round, as each module of the compilation sees them. */
final class WorldPerRound {
  private final ProcessingEnvironment environment;
  private final boolean severalModules;
  private final Map<String, TypeWorld> byModule = new HashMap<>();

  WorldPerRound(ProcessingEnvironment environment, boolean severalModules) {
    this.environment = environment;
    this.severalModules = severalModules;
  }

  static boolean hasSeveralModules(ProcessingEnvironment environment, RoundEnvironment round) {
    return round.getRootElements().stream()
            .map(root -> moduleOf(environment, root))
            .distinct()
            .count()
        > 1;
  }

  private static String moduleOf(ProcessingEnvironment environment, Element element) {
    ModuleElement module = environment.getElementUtils().getModuleOf(element);
    return module == null ? "" : module.getQualifiedName().toString();
  }

  ClassKey keyOf(TypeElement type) {
    return new ClassKey(severalModules ? moduleOf(environment, type) : "", TypeWorld.nameOf(type));
  }

  TypeWorld of(ClassKey key) {
    Elements elements = environment.getElementUtils();
    return byModule.computeIfAbsent(
        key.module(),
        name ->
            new TypeWorld(
                elements,
                environment.getTypeUtils(),
                name.isEmpty() ? null : elements.getModuleElement(name)));
  }

  boolean mayBeRewritten() {
    return byModule.values().stream().anyMatch(TypeWorld::mayBeRewritten);
  }
}
