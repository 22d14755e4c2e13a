package org.graunt.runtime.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Source;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.graunt.report.Csv;
import org.graunt.runtime.Hashes;

/** A result read back from its folder. It needs none of the plugins that made it. */
public record StoredResult(String title, Result result, Provenance provenance) {
  public static final String INDEX = "result.json";

  /**
   * Reads a folder that {@link ResultWriter} filled.
   *
   * @throws DataException if it is damaged, or from a later release
   */
  public static StoredResult read(Path folder) {
    Path file = folder.resolve(INDEX);
    try {
      JsonNode index = Json.read(file);
      List<Table> tables = new ArrayList<>();
      for (JsonNode table : index.path("tables")) {
        TableLayout layout = layout(table);
        file = folder.resolve(layout.id() + ".csv");
        try (Reader in = Source.of(file).openText()) {
          tables.add(Csv.read(layout, in, file.toString()));
        }
      }
      file = folder.resolve(Provenance.FILE);
      Provenance provenance = new Provenance(Json.read(file));
      Result result =
          Result.of(tables)
              .withCharts(Json.items(index.path("charts")).stream().map(ChartJson::read).toList())
              .withWarnings(Json.texts(index.path("warnings")))
              .withFailures(Json.texts(index.path("failures")));
      return new StoredResult(index.path("title").asText(), result, provenance);
    } catch (NewerFormatException e) {
      throw e.explained();
    } catch (IOException | IllegalArgumentException e) {
      throw new DataException(
          Problem.of(file.toString(), "it is missing or damaged; run the step again."), e);
    }
  }

  /**
   * The failures of the folder's result if that has this provenance and all its files as they were
   * written; otherwise empty.
   *
   * @throws DataException if it is from a later release
   */
  static Optional<List<String>> failuresIfCurrent(Path folder, Provenance wanted) {
    try {
      JsonNode index = Json.read(folder.resolve(INDEX));
      boolean current =
          index.path("files").path(Provenance.FILE).asText().equals(wanted.fingerprint());
      for (Map.Entry<String, JsonNode> file : index.path("files").properties()) {
        current =
            current
                && file.getKey().matches("\\w[\\w.-]*")
                && Hashes.of(folder.resolve(file.getKey())).equals(file.getValue().asText());
      }
      return current ? Optional.of(Json.texts(index.path("failures"))) : Optional.empty();
    } catch (NewerFormatException e) {
      throw e.explained();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  static String index(String title, Result result, Map<String, String> hashes) {
    ObjectNode index = Json.document().put("title", title);
    result.warnings().forEach(index.putArray("warnings")::add);
    result.failures().forEach(index.putArray("failures")::add);
    hashes.forEach(index.putObject("files")::put);
    ArrayNode tables = index.putArray("tables");
    for (Table table : result.tables()) {
      ArrayNode columns =
          tables.addObject().put("id", table.id()).put("title", table.title()).putArray("columns");
      table
          .columns()
          .forEach(
              column ->
                  columns
                      .addObject()
                      .put("name", column.name())
                      .put("type", Json.id(column.type()))
                      .put("key", column.isKey())
                      .put("description", column.description()));
    }
    ArrayNode charts = index.putArray("charts");
    result.charts().forEach(chart -> ChartJson.write(chart, charts.addObject()));
    return Json.text(index);
  }

  private static TableLayout layout(JsonNode table) {
    return new TableLayout(
        table.path("id").asText(),
        table.path("title").asText(),
        Json.items(table.path("columns")).stream()
            .map(
                column ->
                    new Column(
                        column.path("name").asText(),
                        Json.constant(Column.Type.class, column.path("type")),
                        column.path("description").asText(),
                        column.path("key").asBoolean()))
            .toList());
  }
}
