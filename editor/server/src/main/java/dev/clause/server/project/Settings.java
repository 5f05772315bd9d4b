package dev.clause.server.project;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the client has said, in its initialization options or its configuration.
 *
 * @param mayRunBuild whether the folder is trusted, or the user has allowed it; null if nobody has
 *     said
 * @param asksClient whether the client answers requests for a file's class path
 */
public record Settings(
    @Nullable List<Path> classPath,
    List<Path> sourcePath,
    Map<String, String> options,
    int release,
    @Nullable Boolean mayRunBuild,
    boolean asksClient,
    int clientSeconds) {
  private static final int USUAL_CLIENT_SECONDS = 30;

  /** Entries of the wrong type count as absent. Relative paths start at the folder. */
  public static Settings of(JsonObject json, Path folder) {
    Map<String, String> options = new HashMap<>();
    if (json.get("options") instanceof JsonObject given) {
      given.entrySet().stream()
          .filter(each -> each.getValue().isJsonPrimitive())
          .forEach(each -> options.put(each.getKey(), each.getValue().getAsString()));
    }
    List<Path> classPath = paths(json.get("classPath"), folder);
    Boolean mayRun =
        Stream.of("runBuild", "trusted")
            .map(json::get)
            .filter(each -> each instanceof JsonPrimitive given && given.isBoolean())
            .map(JsonElement::getAsBoolean)
            .findFirst()
            .orElse(null);
    return new Settings(
        classPath.isEmpty() ? null : classPath,
        paths(json.get("sourcePath"), folder),
        options,
        number(json.get("release"), 0),
        mayRun,
        isTrue(json.get("askClient")),
        number(json.get("clientTimeout"), USUAL_CLIENT_SECONDS));
  }

  private static int number(@Nullable JsonElement json, int otherwise) {
    return json instanceof JsonPrimitive given && given.getAsString().matches("\\d{1,6}")
        ? given.getAsInt()
        : otherwise;
  }

  private static boolean isTrue(@Nullable JsonElement json) {
    return new JsonPrimitive(true).equals(json);
  }

  private static List<Path> paths(@Nullable JsonElement json, Path folder) {
    return json instanceof JsonArray array
        ? array.asList().stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsString)
            .filter(path -> path.indexOf('\0') < 0)
            .map(path -> folder.resolve(path).normalize())
            .toList()
        : List.of();
  }
}
