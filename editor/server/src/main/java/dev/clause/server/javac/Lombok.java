package dev.clause.server.javac;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.clause.server.project.BuildModule;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/** The project's own Lombok, if its class path has one. */
final class Lombok implements AutoCloseable {
  private static final String PROCESSOR =
      "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
  private static final Pattern ADDING =
      Pattern.compile(
          "(.*\\.)?(Data|Value|Getter|Setter|With(By)?|(Super)?Builder|\\w+ArgsConstructor|EqualsAndHashCode|Delegate|UtilityClass|Field(NameConstants|Defaults)|StandardException|\\w*Log|\\w+4j2?|Flogger)");

  private final URLClassLoader loader;

  Lombok(List<Path> classPath) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path entry : classPath) {
      if (BuildModule.isLombok(entry)) {
        jars.add(entry.toUri().toURL());
      }
    }
    loader = new URLClassLoader(jars.toArray(URL[]::new), Lombok.class.getClassLoader());
  }

  /** The classes of a source file that Lombok would add to, known even where its jar is absent. */
  static Set<String> classesIn(CompilationUnitTree unit) {
    List<String> imports =
        unit.getImports().stream()
            .map(each -> each.getQualifiedIdentifier().toString())
            .filter(name -> name.startsWith("lombok."))
            .toList();
    Predicate<AnnotationTree> adds =
        annotation -> {
          String name = annotation.getAnnotationType().toString();
          return ADDING.matcher(name).matches()
              && (name.startsWith("lombok.")
                  || imports.stream()
                      .anyMatch(each -> each.endsWith("." + name) || each.endsWith(".*")));
        };
    Set<String> classes = new TreeSet<>();
    addClasses(
        unit.getPackageName() == null ? "" : unit.getPackageName() + ".",
        unit.getTypeDecls(),
        adds,
        classes);
    return classes;
  }

  private static void addClasses(
      String prefix,
      List<? extends Tree> trees,
      Predicate<AnnotationTree> adds,
      Set<String> classes) {
    for (Tree tree : trees) {
      if (tree instanceof ClassTree type) {
        Stream<ModifiersTree> ofMembers =
            type.getMembers().stream()
                .flatMap(
                    member ->
                        member instanceof VariableTree field
                            ? Stream.of(field.getModifiers())
                            : member instanceof MethodTree method
                                ? Stream.of(method.getModifiers())
                                : Stream.empty());
        if (Stream.concat(Stream.of(type.getModifiers()), ofMembers)
            .flatMap(modifiers -> modifiers.getAnnotations().stream())
            .anyMatch(adds)) {
          classes.add(prefix + type.getSimpleName());
        }
        addClasses(prefix + type.getSimpleName() + ".", type.getMembers(), adds, classes);
      }
    }
  }

  /** A new one, since a processor serves one compilation. */
  @Nullable Processor processor() {
    if (loader.getURLs().length == 0) {
      return null;
    }
    try {
      return loader.loadClass(PROCESSOR).asSubclass(Processor.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError absent) {
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
