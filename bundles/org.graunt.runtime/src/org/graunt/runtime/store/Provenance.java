package org.graunt.runtime.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.runtime.Call;
import org.graunt.runtime.Hashes;
import org.graunt.runtime.NamedModels;
import org.graunt.runtime.Request;
import org.graunt.runtime.bootstrap.Bootstrap;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.data.DataFiles;
import org.graunt.runtime.selection.Selection;

/**
 * All that a result depends on: its input files' hashes, the options, the seed, and the plugins'
 * ids and versions. It holds no time, so a result is current exactly when this is unchanged.
 */
public final class Provenance {
  static final String FILE = "provenance.json";

  private final JsonNode record;

  Provenance(JsonNode record) {
    this.record = record;
  }

  public static Provenance of(Request request, DataFiles files, Catalogue catalogue) {
    ObjectNode record = Json.document().put("graunt", catalogue.platformVersion());
    ArrayNode inputs = record.putArray("inputs");
    files
        .hashes()
        .forEach((name, hash) -> inputs.addObject().put("file", name).put("sha256", hash));
    ArrayNode plugins = record.putArray("plugins");
    files
        .importers()
        .forEach(importer -> add(plugins, new Call<>(importer, request.data().options())));
    request.model().ifPresent(call -> add(plugins, call));
    request.analysis().ifPresent(call -> add(plugins, call));
    NamedModels.of(request, catalogue).values().forEach(call -> add(plugins, call));
    putOptions(record.putObject("selection"), Selection.options(), request.selection());
    request
        .parameters()
        .ifPresent(values -> new TreeMap<>(values).forEach(record.putObject("parameters")::put));
    request
        .bootstrap()
        .ifPresent(
            one -> putOptions(record.putObject("bootstrap"), Bootstrap.options(), one.values()));
    record.put("seed", request.seed()).put("includes_fit", request.includesFit());
    return new Provenance(record);
  }

  public String fingerprint() {
    return Hashes.of(text());
  }

  public List<String> pluginIds() {
    return Json.items(record.path("plugins")).stream()
        .map(plugin -> plugin.path("id").asText())
        .toList();
  }

  /** For people to read. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    record
        .path("inputs")
        .forEach(
            input ->
                lines.add(
                    "input "
                        + input.path("file").asText()
                        + ", SHA-256 "
                        + input.path("sha256").asText()));
    lines.add(
        "selection"
            + (record.path("selection").isEmpty()
                ? ": everything"
                : pairs(record.path("selection"))));
    record
        .path("plugins")
        .forEach(
            plugin ->
                lines.add(
                    plugin.path("kind").asText()
                        + " "
                        + plugin.path("id").asText()
                        + " ("
                        + plugin.path("bundle").asText()
                        + " "
                        + plugin.path("version").asText()
                        + ")"
                        + pairs(plugin.path("options"))));
    if (record.has("parameters")) {
      lines.add("parameters" + pairs(record.path("parameters")));
    }
    if (record.has("bootstrap")) {
      lines.add("uncertainty" + pairs(record.path("bootstrap")));
    }
    lines.add("seed " + record.path("seed").asText());
    lines.add("Graunt " + record.path("graunt").asText());
    return lines;
  }

  String text() {
    return Json.text(record);
  }

  private static String pairs(JsonNode values) {
    return values.isEmpty()
        ? ""
        : values.properties().stream()
            .map(pair -> pair.getKey() + " = " + pair.getValue().asText())
            .collect(Collectors.joining("; ", ": ", ""));
  }

  private static void add(ArrayNode plugins, Call<?> call) {
    Installed<?> installed = call.installed();
    ObjectNode plugin =
        plugins
            .addObject()
            .put("kind", installed.kind().id())
            .put("id", installed.id())
            .put("bundle", installed.bundle())
            .put("version", installed.version());
    putOptions(plugin.putObject("options"), call.plugin().options(), call.options());
  }

  /** With the defaults, since a later release might change them. */
  private static void putOptions(ObjectNode node, List<Option<?>> declared, Options options) {
    for (Option<?> option : declared) {
      Optional.ofNullable(options.given().get(option.id()))
          .or(option::defaultText)
          .ifPresent(text -> node.put(option.id(), text));
    }
  }
}
