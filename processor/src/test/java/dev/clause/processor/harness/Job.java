package dev.clause.processor.harness;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.JsonElement;
import dev.clause.processor.ClauseProcessor;
import dev.clause.processor.OptionsProcessor;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;

/** What to compile, and how. */
public final class Job {
  final Map<String, String> sources = new LinkedHashMap<>();
  final List<String> options = new ArrayList<>();
  final List<Class<? extends Processor>> processors =
      new ArrayList<>(List.of(ClauseProcessor.class, OptionsProcessor.class));
  Charset encoding = StandardCharsets.UTF_8;

  private final Toolchain toolchain;
  private final String allText;
  private final List<File> libraries = new ArrayList<>();

  Job(Toolchain toolchain, String... texts) {
    this.toolchain = toolchain;
    this.allText = String.join("", texts);
    for (String text : texts) {
      String name =
          firstMatch("(?m)^public (?:\\S+ )*?(?:class|interface|enum|record) (\\w+)", text);
      name =
          name.isEmpty()
              ? firstMatch("(?m)^(?:[\\w@-]+ )*?(?:class|interface|enum|record) (\\w+)", text)
              : name;
      String inPackage = firstMatch("(?m)^package ([\\w.]+);", text);
      sources.put(inPackage.isEmpty() ? name : inPackage + "." + name, text);
    }
  }

  private static String firstMatch(String regex, String text) {
    Matcher matcher = java.util.regex.Pattern.compile(regex).matcher(text);
    return matcher.find() ? matcher.group(1) : "";
  }

  public Job options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  public Job processors(List<Class<? extends Processor>> inOrder) {
    processors.clear();
    processors.addAll(inOrder);
    return this;
  }

  /** The encoding of the source files; javac's are in memory and have none. */
  public Job encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  /** Silences javac's warning that no processor claims some annotation. */
  public Job allowUnclaimed() {
    return toolchain == Toolchain.JAVAC ? options("-Xlint:-processing") : this;
  }

  public Job library(Path folder) {
    libraries.add(folder.toFile());
    return this;
  }

  List<File> classPath() {
    List<File> path = new ArrayList<>(libraries);
    path.add(annotations());
    Stream.of(
            JsonNode.class,
            TreeNode.class,
            JsonValue.class,
            tools.jackson.databind.JsonNode.class,
            tools.jackson.core.TreeNode.class,
            JsonElement.class)
        .filter(unused -> allText.contains("Json"))
        .forEach(type -> path.add(locationOf(type)));
    Stream.of(
            com.google.protobuf.Value.class,
            jakarta.persistence.Entity.class,
            org.springframework.stereotype.Service.class,
            org.springframework.core.annotation.AliasFor.class)
        .filter(
            type -> allText.contains(type.getPackageName().replaceFirst("(\\w+\\.\\w+).*", "$1")))
        .forEach(type -> path.add(locationOf(type)));
    return path;
  }

  public static File annotations() {
    return locationOf(dev.clause.Clause.class);
  }

  /** The jar or folder that a class of the tests' own class path comes from. */
  public static File locationOf(Class<?> type) {
    return new File(
        URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  public Build run() {
    try {
      return toolchain.run(this);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
