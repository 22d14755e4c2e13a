package org.graunt.importer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.DataException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static final String SHEET =
      "<worksheet><row r='1'><c r='A1' t='s'><v>0</v></c><c r='C1'"
          + " t='inlineStr'><is><t>mx</t></is></c></row><row r='2'><c r='A2'"
          + " t='str'><v>90+</v></c><c r='C2'><f>1+1</f><v>1.234</v></c></row></worksheet>";

  private static byte[] workbook(String sheet, int megabytesOfPadding) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (List<String> part :
          List.of(
              List.of(
                  "xl/workbook.xml",
                  "<workbook xmlns:r='r'><sheet name='Males 2000' r:id='a'/></workbook>"),
              List.of(
                  "xl/_rels/workbook.xml.rels",
                  "<all><one Id='a' Target='a.xml'/><one Id='b' Type='/sharedStrings'"
                      + " Target='b.xml'/></all>"),
              List.of("xl/a.xml", sheet),
              List.of("xl/b.xml", "<sst><si><r><t>A</t></r><r><t>ge</t></r></si></sst>"),
              List.of("xl/padding.bin", ""))) {
        zip.putNextEntry(new ZipEntry(part.get(0)));
        zip.write(part.get(1).getBytes(StandardCharsets.UTF_8));
      }
      for (int i = 0; i < megabytesOfPadding; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    return bytes.toByteArray();
  }

  private static Dataset read(byte[] bytes) throws IOException {
    Source source = Source.of("utopia.xlsx", bytes);
    return new TableImporter().read(List.of(source), Options.NONE, Context.standard());
  }

  @Test
  void readsCellsAndTheSheetsName() throws IOException {
    Schedule schedule = read(workbook(SHEET, 0)).schedules().get(0);
    assertEquals("utopia, male, 2000", schedule.key().toString());
    assertEquals(1.234, schedule.value(Measure.RATE, 0));
  }

  @Test
  void refusesWhatUnpacksBeyondTheLimit() {
    assertTrue(
        assertThrows(DataException.class, () -> read(workbook(SHEET, 257)))
            .getMessage()
            .contains("limit of 256 MB"));
  }

  @Property(tries = 300, seed = "1")
  void aMutatedWorkbookIsReadOrRefused(
      @ForAll @IntRange(max = 2000) int position,
      @ForAll @IntRange(min = 32, max = 126) int replacement)
      throws IOException {
    StringBuilder sheet = new StringBuilder(SHEET);
    sheet.setCharAt(position % sheet.length(), (char) replacement);
    byte[] damaged = workbook(SHEET, 0);
    damaged[position % damaged.length] = (byte) replacement;
    for (byte[] bytes : List.of(workbook(sheet.toString(), 0), damaged)) {
      try {
        assertFalse(read(bytes).schedules().isEmpty());
      } catch (DataException e) {
        assertFalse(e.problems().isEmpty());
      }
    }
  }
}
