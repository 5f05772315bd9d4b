package dev.clause.server.project;

import dev.clause.server.project.MavenModule.Part;
import dev.clause.server.text.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks Maven, in one run for all modules. A module that fails does not stop the others. */
final class Maven implements BuildTool {
  private static final String CLASS_PATH_FILE = "target/clause-class-path.txt";
  private static final String OTHER_MODULES = "target/clause-modules/pom.xml";
  private static final Pattern FAILED_GOAL =
      Pattern.compile("Failed to execute goal .*?on project ([^:\\s]+): (.*)");
  private static final Pattern BROKEN_POM =
      Pattern.compile("The project .*?\\((.*pom\\.xml)\\) has \\d+ errors?\\R\\S* *(.*)");

  @Override
  public List<String> buildFiles() {
    return List.of("pom.xml");
  }

  @Override
  public Modules modules(Path folder, Path scratch) throws IOException {
    Modules modules = new Modules();
    Path effective = scratch.resolve("effective-pom.xml");
    Tools.Output output = run(folder, folder.resolve("pom.xml"), effective, scratch);
    Map<Path, String> broken = new LinkedHashMap<>();
    BROKEN_POM
        .matcher(output.text())
        .results()
        .forEach(
            found ->
                broken.put(
                    Path.of(found.group(1)).resolveSibling("").normalize(),
                    "Maven cannot read "
                        + folder.relativize(Path.of(found.group(1)))
                        + ": "
                        + trimmed(found.group(2))));
    broken.forEach(modules::fail);
    if (!broken.isEmpty() && !broken.containsKey(folder)) {
      Path others = listOthers(folder, broken.keySet());
      output = run(folder, others, effective, scratch);
      Files.delete(others);
    }
    if (Files.exists(effective)) {
      read(Xml.read(effective), output, broken.values(), modules);
    } else if (!broken.containsKey(folder)) {
      modules.fail(folder, "Maven failed: " + trimmed(output.firstComplaint()));
    }
    return modules;
  }

  private static Tools.Output run(Path folder, Path pom, Path effective, Path scratch)
      throws IOException {
    // A module that has passed the compile phase, even a skipped one, resolves without being
    // installed.
    return Tools.run(
        List.of(
            Tools.executable(folder, "mvnw", "mvn", ".cmd"),
            "-B",
            "-q",
            "--fail-never",
            "--file",
            pom.toString(),
            "-Dstyle.color=never",
            "-Dmaven.main.skip=true",
            "-Dmaven.resources.skip=true",
            "-Dmaven.test.skip=true",
            "org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom",
            "-Doutput=" + effective,
            "test-compile",
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
            "-Dmdep.outputFile=" + CLASS_PATH_FILE),
        folder,
        scratch);
  }

  /** Maven loads no module while it cannot read one, so it is given a POM that lists the rest. */
  private static Path listOthers(Path folder, Set<Path> broken) throws IOException {
    Path pom = folder.resolve(OTHER_MODULES);
    Path home = Files.createDirectories(pom.resolveSibling(""));
    Set<Path> seen = new HashSet<>(broken);
    StringBuilder listed = new StringBuilder();
    for (Deque<Path> next = new ArrayDeque<>(List.of(folder)); !next.isEmpty(); ) {
      Path module = next.remove();
      if (!seen.add(module) || !Files.isRegularFile(module.resolve("pom.xml"))) {
        continue;
      }
      if (broken.stream().anyMatch(each -> each.startsWith(module))) {
        Xml.read(module.resolve("pom.xml"))
            .texts("modules/module")
            .forEach(name -> next.add(module.resolve(name).normalize()));
      } else {
        listed.append("<module><![CDATA[").append(home.relativize(module)).append("]]></module>");
      }
    }
    return Files.writeString(
        pom,
        "<project><modelVersion>4.0.0</modelVersion><groupId>dev.clause</groupId><artifactId>modules</artifactId><version>0</version><packaging>pom</packaging><modules>"
            + listed
            + "</modules></project>");
  }

  private static void read(
      Xml effective, Tools.Output output, Collection<String> unreadable, Modules modules)
      throws IOException {
    List<MavenModule> all =
        (effective.all("project").isEmpty() ? List.of(effective) : effective.all("project"))
            .stream().map(MavenModule::new).toList();
    Map<String, String> failures = new LinkedHashMap<>();
    FAILED_GOAL
        .matcher(output.text())
        .results()
        .forEach(
            found ->
                failures.put(
                    found.group(1),
                    "Maven failed in `" + found.group(1) + "`: " + trimmed(found.group(2))));
    Map<Path, List<Path>> sourcesByOutput = new HashMap<>();
    for (MavenModule module : all) {
      for (Part part : Part.values()) {
        sourcesByOutput.put(module.output(part), module.sourceRoots(part));
      }
    }
    for (MavenModule module : all) {
      Path answer = module.folder().resolve(CLASS_PATH_FILE);
      String own = failures.get(module.name());
      if (own != null || !Files.exists(answer)) {
        Stream<String> causes =
            Stream.concat(
                unreadable.stream(), own != null ? Stream.of(own) : failures.values().stream());
        modules.fail(
            module.folder(),
            (own != null ? "" : "`" + module.name() + "` needs a module that failed. ")
                + causes.collect(Collectors.joining(" ")));
        continue;
      }
      List<Path> classPath = new ArrayList<>(Tools.pathList(Document.read(answer).text()));
      Files.delete(answer);
      for (Part part : Part.values()) {
        classPath.add(0, module.output(part));
        BuildModule found =
            new BuildModule(
                List.copyOf(classPath),
                classPath.stream()
                    .flatMap(entry -> sourcesByOutput.getOrDefault(entry, List.of()).stream())
                    .toList(),
                module.options(),
                module.release());
        Objects.requireNonNull(sourcesByOutput.get(module.output(part)))
            .forEach(root -> modules.add(root, found));
      }
    }
  }

  private static String trimmed(String line) {
    return line.replaceAll("^\\[\\w+] *| *-> \\[Help \\d+]", "");
  }
}
