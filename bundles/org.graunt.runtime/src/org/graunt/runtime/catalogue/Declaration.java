package org.graunt.runtime.catalogue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** One plugin as plugin.xml declares it. A missing attribute is empty. */
public record Declaration(Kind kind, String id, String className) {
  public static final String FILE = "plugin.xml";

  /** Why a bundle that declares nothing is of no use, as a clause. */
  public static final String NONE =
      "its plugin.xml declares nothing for org.graunt.core.models, org.graunt.core.analyses or"
          + " org.graunt.core.importers";

  /**
   * Reads a plugin.xml where Eclipse's registry has not, or is not running.
   *
   * @throws IllegalArgumentException with a clause that gives the line, if it is not XML
   */
  public static List<Declaration> parse(byte[] xml) {
    NodeList extensions = root(xml).getElementsByTagName("extension");
    List<Declaration> declared = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      elements(extensions)
          .filter(extension -> extension.getAttribute("point").equals(kind.point()))
          .flatMap(extension -> elements(extension.getChildNodes()))
          .forEach(
              one ->
                  declared.add(
                      new Declaration(kind, one.getAttribute("id"), one.getAttribute("class"))));
    }
    return declared;
  }

  private static Stream<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast);
  }

  private static Element root(byte[] xml) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The default handler prints each error as well as throwing it.
      parser.setErrorHandler(new DefaultHandler());
      return parser.parse(new ByteArrayInputStream(xml)).getDocumentElement();
    } catch (SAXException | IOException | ParserConfigurationException e) {
      String line = e instanceof SAXParseException where ? " at line " + where.getLineNumber() : "";
      throw new IllegalArgumentException(
          "its plugin.xml is damaged"
              + line
              + ": "
              + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
          e);
    }
  }
}
