package dev.clause.server.project;

import dev.clause.server.text.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Asks Maven, in one run for all modules. */
final class Maven implements BuildTool {
  private static final String CLASS_PATH_FILE = "target/clause-class-path.txt";

  @Override
  public List<String> buildFiles() {
    return List.of("pom.xml");
  }

  @Override
  public Map<Path, BuildModule> modules(Path folder, Path scratch) throws IOException {
    Path effective = scratch.resolve("effective-pom.xml");
    // A module that has passed the compile phase, even a skipped one, resolves without being
    // installed.
    Tools.run(
        List.of(
            Tools.executable(folder, "mvnw", "mvn", ".cmd"),
            "-B",
            "-q",
            "-Dstyle.color=never",
            "-Dmaven.main.skip=true",
            "-Dmaven.resources.skip=true",
            "-Dmaven.test.skip=true",
            "test-compile",
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
            "-Dmdep.outputFile=" + CLASS_PATH_FILE,
            "org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom",
            "-Doutput=" + effective),
        folder,
        scratch);
    Node root = parse(effective);
    List<Node> projects =
        root.getNodeName().equals("project") ? List.of(root) : children(root, "project");
    Map<Path, Path> sourcesByOutput = new HashMap<>();
    projects.forEach(
        project ->
            sourcesByOutput.put(
                path(project, "outputDirectory"), path(project, "sourceDirectory")));
    Map<Path, BuildModule> modules = new HashMap<>();
    for (Node project : projects) {
      List<Path> classPath = new ArrayList<>(List.of(path(project, "outputDirectory")));
      classPath.addAll(dependencies(project, folder));
      List<Path> sourcePath =
          new ArrayList<>(
              classPath.stream().map(sourcesByOutput::get).filter(Objects::nonNull).toList());
      Map<String, String> options =
          WrittenOptions.in(
              children(build(project), "plugins").stream()
                  .map(Node::getTextContent)
                  .collect(Collectors.joining("\n")));
      modules.put(
          path(project, "sourceDirectory"),
          new BuildModule(List.copyOf(classPath), List.copyOf(sourcePath), options, 0));
      classPath.add(0, path(project, "testOutputDirectory"));
      sourcePath.add(0, path(project, "testSourceDirectory"));
      modules.put(
          path(project, "testSourceDirectory"), new BuildModule(classPath, sourcePath, options, 0));
    }
    return modules;
  }

  /**
   * The effective POM does not say where a module is, but its sources or its output are inside it.
   */
  private List<Path> dependencies(Node project, Path folder) throws IOException {
    for (String inside : List.of("directory", "sourceDirectory")) {
      for (Path at = path(project, inside);
          at != null && at.startsWith(folder);
          at = at.getParent()) {
        if (builds(at) && Files.exists(at.resolve(CLASS_PATH_FILE))) {
          return Tools.pathList(Document.read(at.resolve(CLASS_PATH_FILE)).text());
        }
      }
    }
    return List.of();
  }

  private static Node parse(Path file) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      return factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
    } catch (ParserConfigurationException | SAXException malformed) {
      throw new IOException(
          "Maven's effective POM could not be read: " + malformed.getMessage(), malformed);
    }
  }

  private static Node build(Node project) {
    return children(project, "build").get(0);
  }

  private static Path path(Node project, String name) {
    return Path.of(children(build(project), name).get(0).getTextContent().strip()).normalize();
  }

  private static List<Node> children(Node parent, String name) {
    return IntStream.range(0, parent.getChildNodes().getLength())
        .mapToObj(parent.getChildNodes()::item)
        .filter(child -> child.getNodeName().equals(name))
        .toList();
  }
}
