package org.graunt.testkit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Model;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The plugins that the plugin.xml files on a plain class path declare, without OSGi. */
public final class ClassPathPlugins {
  private ClassPathPlugins() {}

  public static SortedMap<String, Importer> importers() {
    return find("importer", Importer.class);
  }

  public static SortedMap<String, Model> models() {
    return find("model", Model.class);
  }

  public static SortedMap<String, Analysis> analyses() {
    return find("analysis", Analysis.class);
  }

  private static <P> SortedMap<String, P> find(String element, Class<P> contract) {
    SortedMap<String, P> plugins = new TreeMap<>();
    ClassLoader loader = ClassPathPlugins.class.getClassLoader();
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      for (URL url : Collections.list(loader.getResources("plugin.xml"))) {
        try (InputStream in = url.openStream()) {
          byte[] xml = in.readAllBytes();
          // Eclipse's own files use the same element names for other things.
          if (!new String(xml, StandardCharsets.UTF_8).contains("org.graunt.core.")) {
            continue;
          }
          NodeList declared =
              factory
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(xml))
                  .getElementsByTagName(element);
          for (int i = 0; i < declared.getLength(); i++) {
            Element one = (Element) declared.item(i);
            plugins.put(
                one.getAttribute("id"),
                contract.cast(
                    loader.loadClass(one.getAttribute("class")).getConstructor().newInstance()));
          }
        }
      }
    } catch (IOException
        | ParserConfigurationException
        | SAXException
        | ReflectiveOperationException e) {
      throw new IllegalStateException("The plugins on the class path could not be loaded.", e);
    }
    return plugins;
  }
}
