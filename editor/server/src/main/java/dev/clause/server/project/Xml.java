package dev.clause.server.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An element of a POM. */
record Xml(Node node) {
  static Xml read(Path file) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      return new Xml(factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement());
    } catch (ParserConfigurationException | SAXException malformed) {
      throw new IOException(
          file.getFileName() + " could not be read: " + malformed.getMessage(), malformed);
    }
  }

  /** The elements that the names, with slashes between them, lead to. */
  List<Xml> all(String path) {
    Stream<Node> found = Stream.of(node);
    for (String name : path.split("/", 0)) {
      found =
          found
              .flatMap(
                  parent ->
                      IntStream.range(0, parent.getChildNodes().getLength())
                          .mapToObj(parent.getChildNodes()::item))
              .filter(child -> child.getNodeName().equals(name));
    }
    return found.map(Xml::new).toList();
  }

  List<String> texts(String path) {
    return all(path).stream().map(each -> each.node.getTextContent().strip()).toList();
  }

  /** Empty if there is no such element. */
  String text(String path) {
    return String.join("\n", texts(path));
  }
}
