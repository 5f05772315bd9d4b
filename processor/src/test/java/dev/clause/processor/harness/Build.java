package dev.clause.processor.harness;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What a compiler said, and the files that it wrote, by path. */
public record Build(List<Report> reports, Map<String, byte[]> outputs) {
  /** One diagnostic, with the line of source that it is on. */
  public record Report(boolean isError, String file, int line, String message, String quoted) {
    public boolean hasKey(String key) {
      return message.startsWith("[clause:" + key + "]");
    }

    @Override
    public String toString() {
      return file + ":" + line + ": " + (isError ? "error: " : "warning: ") + message;
    }
  }

  /** This build, which must have had nothing to report. */
  public Build clean() {
    assertThat(reports).isEmpty();
    return this;
  }

  public String source(String className) {
    return new String(
        outputs.get(className.replace('.', '/') + ".java"), StandardCharsets.ISO_8859_1);
  }

  public void writeTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> output : outputs.entrySet()) {
      Path file = folder.resolve(output.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, output.getValue());
    }
  }

  /** A loader of the compiled classes, and of those of the libraries where it has none. */
  public ClassLoader loader(Build... libraries) {
    return new ClassLoader(Build.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        String path = name.replace('.', '/') + ".class";
        byte[] bytes =
            Stream.concat(Stream.of(Build.this), Stream.of(libraries))
                .map(build -> build.outputs.get(path))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new ClassNotFoundException(name));
        return defineClass(name, bytes, 0, bytes.length);
      }
    };
  }

  /** Calls the one static method of this name, and throws what it throws. */
  public static Object call(
      ClassLoader loader, String className, String method, Object... arguments) {
    try {
      var found =
          Stream.of(loader.loadClass(className).getDeclaredMethods())
              .filter(m -> m.getName().equals(method))
              .findFirst()
              .orElseThrow();
      found.setAccessible(true);
      return found.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw dev.clause.runtime.Unchecked.rethrow(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The severity and key of each report. */
  public List<String> summary() {
    return reports().stream()
        .map(r -> (r.isError() ? "error " : "warning ") + r.message().split("]", -1)[0] + "]")
        .toList();
  }
}
