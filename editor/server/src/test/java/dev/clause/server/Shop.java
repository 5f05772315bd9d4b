package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.databind.JsonNode;
import dev.clause.Clause;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A copy of the project in {@code editor/shop}: two Maven modules, with Lombok and Jackson. */
record Shop(Path folder) {
  static final String DOMAIN = "domain/src/main/java/shop/domain/";
  static final String REPLIES = "desk/src/main/java/shop/desk/Replies.java";

  static Shop copyTo(Path folder) throws IOException {
    Path original = Path.of("../shop");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(original.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, Files.readString(file));
      }
    }
    // A system path must name a file, and before packaging the annotations are a folder.
    Path jar = folder.resolve("annotations.jar");
    if (Files.isDirectory(Editor.ANNOTATIONS)) {
      assertThat(
              java.util.spi.ToolProvider.findFirst("jar")
                  .orElseThrow()
                  .run(
                      System.out,
                      System.err,
                      "cf",
                      jar.toString(),
                      "-C",
                      Editor.ANNOTATIONS.toString(),
                      "."))
          .isEqualTo(0);
    } else {
      Files.copy(Editor.ANNOTATIONS, jar);
    }
    Shop shop = new Shop(folder);
    shop.change("pom.xml", "ANNOTATIONS", jar.toString());
    return shop;
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  void change(String name, String from, String to) throws IOException {
    assertThat(read(name)).contains(from);
    Files.writeString(folder.resolve(name), read(name).replace(from, to));
  }

  /** Options that give both modules' paths, so that Maven need not run. */
  static Map<String, Object> paths() {
    return Map.of(
        "classPath",
            Stream.of(
                    Clause.class,
                    lombok.Data.class,
                    JsonNode.class,
                    TreeNode.class,
                    JsonProperty.class)
                .map(type -> Editor.jarOf(type).toString())
                .toList(),
        "sourcePath", List.of("domain/src/main/java", "desk/src/main/java"));
  }
}
