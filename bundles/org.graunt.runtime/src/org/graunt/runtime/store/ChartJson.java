package org.graunt.runtime.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;

/** Chart descriptions in a stored result, by permanent names. A missing number is null. */
final class ChartJson {
  private ChartJson() {}

  static void write(Chart chart, ObjectNode node) {
    ArrayNode panels =
        node.put("id", chart.id())
            .put("title", chart.title())
            .put("caption", chart.caption())
            .putArray("panels");
    for (Panel panel : chart.panels()) {
      ObjectNode written = panels.addObject().put("title", panel.title());
      write(panel.x(), written.putObject("x"));
      write(panel.y(), written.putObject("y"));
      ArrayNode layers = written.putArray("layers");
      panel.layers().forEach(layer -> write(layer, layers.addObject().put("label", layer.label())));
    }
  }

  static Chart read(JsonNode node) {
    return new Chart(
        node.path("id").asText(),
        node.path("title").asText(),
        node.path("caption").asText(),
        Json.items(node.path("panels")).stream()
            .map(
                panel ->
                    new Panel(
                        panel.path("title").asText(),
                        axis(panel.path("x")),
                        axis(panel.path("y")),
                        Json.items(panel.path("layers")).stream().map(ChartJson::layer).toList()))
            .toList());
  }

  private static void write(Layer layer, ObjectNode node) {
    BiConsumer<String, Values> put =
        (name, values) -> {
          ArrayNode array = node.putArray(name);
          values.stream()
              .forEach(
                  value ->
                      array.add(
                          Double.isFinite(value) ? array.numberNode(value) : array.nullNode()));
        };
    if (layer instanceof Layer.Line line) {
      node.put("kind", "line").put("dashed", line.dashed());
      put.accept("x", line.x());
      put.accept("y", line.y());
    } else if (layer instanceof Layer.Points points) {
      node.put("kind", "points");
      put.accept("x", points.x());
      put.accept("y", points.y());
      put.accept("lower", points.lower());
      put.accept("upper", points.upper());
    } else if (layer instanceof Layer.Band band) {
      node.put("kind", "band");
      put.accept("x", band.x());
      put.accept("lower", band.lower());
      put.accept("upper", band.upper());
    } else if (layer instanceof Layer.HeatMap map) {
      node.put("kind", "heat-map").put("colouring", Json.id(map.colouring()));
      put.accept("x", map.xEdges());
      put.accept("y", map.yEdges());
      put.accept("values", map.values());
    }
  }

  private static Layer layer(JsonNode node) {
    String label = node.path("label").asText();
    Function<String, Values> get =
        name ->
            Values.of(
                Json.items(node.path(name)),
                value -> value.isNumber() ? value.asDouble() : Double.NaN);
    return switch (node.path("kind").asText()) {
      case "line" ->
          new Layer.Line(label, get.apply("x"), get.apply("y"), node.path("dashed").asBoolean());
      case "points" ->
          new Layer.Points(
              label, get.apply("x"), get.apply("y"), get.apply("lower"), get.apply("upper"));
      case "band" -> new Layer.Band(label, get.apply("x"), get.apply("lower"), get.apply("upper"));
      case "heat-map" ->
          new Layer.HeatMap(
              label,
              get.apply("x"),
              get.apply("y"),
              get.apply("values"),
              Json.constant(Layer.Colouring.class, node.path("colouring")));
      default -> throw new IllegalArgumentException("Unknown layer " + node.path("kind"));
    };
  }

  private static void write(Axis axis, ObjectNode node) {
    node.put("label", axis.label()).put("scale", Json.id(axis.scale()));
    if (!axis.categories().isEmpty()) {
      axis.categories().forEach(node.putArray("categories")::add);
    }
  }

  private static Axis axis(JsonNode node) {
    return new Axis(
        node.path("label").asText(),
        Json.constant(Axis.Scale.class, node.path("scale")),
        Json.items(node.path("categories")).stream().map(JsonNode::asText).toList());
  }
}
