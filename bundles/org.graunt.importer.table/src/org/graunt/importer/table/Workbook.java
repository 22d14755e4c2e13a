package org.graunt.importer.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Source;

/** Reads the visible sheets of an xlsx workbook as grids. */
final class Workbook {
  private static final String INDEX = "xl/workbook.xml";
  private static final int SIGNATURE_BYTES = 64;
  private static final Pattern SIGNATURE =
      Pattern.compile("(?s)PK\\x03\\x04.{26}(\\[Content_Types]|_rels/|xl/|docProps/|customXml/)");

  /** Handles the element that the reader has just opened, and says whether to go on. */
  @FunctionalInterface
  private interface Visitor {
    boolean visit(XMLStreamReader xml) throws XMLStreamException;
  }

  private final String file;
  private final ZipFile zip;

  private Workbook(String file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  /** Whether it is a zip archive that starts with a part of an Office document. */
  static boolean isOne(Source source) throws IOException {
    try (InputStream in = source.open()) {
      return SIGNATURE
          .matcher(new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1))
          .lookingAt();
    }
  }

  /** The first rows of each sheet; no grids for an Office document of another kind. */
  static List<Grid> read(Source source, int mostRows) throws IOException {
    Limits.checkSize(source);
    // Only the directory at an archive's end is reliable, and reading that takes a file.
    Path copy = Files.createTempFile("graunt", ".xlsx");
    try {
      try (InputStream in = source.open();
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      try (ZipFile zip = new ZipFile(copy.toFile())) {
        return zip.getEntry(INDEX) == null
            ? List.of()
            : new Workbook(source.name(), zip).grids(mostRows);
      } catch (IOException | XMLStreamException | IllegalArgumentException e) {
        throw new DataException(
            Problem.of(
                source.name(),
                "The workbook is damaged or truncated; download it again, or save it again as xlsx"
                    + " or CSV."),
            e);
      }
    } finally {
      Files.delete(copy);
    }
  }

  private List<Grid> grids(int mostRows) throws IOException, XMLStreamException {
    checkParts();
    Map<String, String> parts = new HashMap<>();
    List<String> stringParts = new ArrayList<>();
    visit(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          String target = Worksheet.attribute(xml, "Target");
          String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          parts.put(Worksheet.attribute(xml, "Id"), part);
          if (Worksheet.attribute(xml, "Type").endsWith("/sharedStrings")) {
            stringParts.add(part);
          }
          return true;
        });
    List<String> strings = new ArrayList<>();
    if (!stringParts.isEmpty()) {
      visit(
          stringParts.get(0),
          xml -> !"si".equals(xml.getLocalName()) || strings.add(Worksheet.textOf(xml)));
    }
    // By part, so that no part is read twice.
    Map<String, String> sheets = new LinkedHashMap<>();
    visit(
        INDEX,
        xml -> {
          if ("sheet".equals(xml.getLocalName())
              && !Worksheet.attribute(xml, "state").toLowerCase(Locale.ROOT).endsWith("hidden")) {
            sheets.put(
                parts.getOrDefault(Worksheet.attribute(xml, "id"), ""),
                Worksheet.attribute(xml, "name"));
          }
          return true;
        });
    List<Grid> grids = new ArrayList<>();
    long cells = 0;
    for (Map.Entry<String, String> entry : sheets.entrySet()) {
      Worksheet sheet = new Worksheet(new Place(file, entry.getValue(), 0), strings, cells);
      visit(entry.getKey(), xml -> sheet.take(xml) <= mostRows);
      grids.add(sheet.grid());
      cells = sheet.cellsSoFar();
    }
    return grids;
  }

  /** Unpacks everything once and keeps nothing, since an archive's stated sizes may be false. */
  private void checkParts() throws IOException {
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry entry : Collections.list(zip.entries())) {
      CRC32 checksum = new CRC32();
      boolean isXml = entry.getName().endsWith(".xml");
      int run = 0;
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          checksum.update(buffer, 0, count);
          size += count;
          for (int i = 0; isXml && i < count && run <= Limits.LINE; i++) {
            run = buffer[i] == '<' ? 0 : run + 1;
          }
          if (size > Limits.BYTES || run > Limits.LINE) {
            throw new DataException(
                Problem.of(
                    file,
                    "The workbook unpacks beyond the limit of 256 MB, or of 1,000,000 bytes in a"
                        + " cell; save the sheet that you need as CSV."));
          }
        }
      }
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " has a wrong checksum");
      }
    }
  }

  private void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new ZipException(part + " is absent");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Decoded here, because the parser prints to standard error when it meets a bad byte.
    try (Reader text =
        new InputStreamReader(
            withoutMark(zip.getInputStream(entry)), StandardCharsets.UTF_8.newDecoder())) {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      boolean wanted = true;
      while (wanted && xml.hasNext()) {
        wanted = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(xml);
      }
    }
  }

  private static InputStream withoutMark(InputStream in) throws IOException {
    byte[] mark = "\ufeff".getBytes(StandardCharsets.UTF_8);
    PushbackInputStream rest = new PushbackInputStream(in, mark.length);
    byte[] start = rest.readNBytes(mark.length);
    if (!Arrays.equals(start, mark)) {
      rest.unread(start);
    }
    return rest;
  }
}
