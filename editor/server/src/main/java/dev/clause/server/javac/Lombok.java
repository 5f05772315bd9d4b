package dev.clause.server.javac;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/** The project's own Lombok, if its class path has one. */
final class Lombok implements AutoCloseable {
  private static final String PROCESSOR =
      "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
  private final URLClassLoader loader;

  Lombok(List<Path> classPath) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path entry : classPath) {
      if (String.valueOf(entry.getFileName()).matches("lombok(-[\\d.]+)?\\.jar")) {
        jars.add(entry.toUri().toURL());
      }
    }
    loader = new URLClassLoader(jars.toArray(URL[]::new), Lombok.class.getClassLoader());
  }

  /** A new one, since a processor serves one compilation. */
  @Nullable Processor processor() {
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
