package org.graunt.runtime.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.StreamSupport;

/** The JSON files of results, which carry a format version and are the same bytes everywhere. */
final class Json {
  static final int FORMAT = 1;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private Json() {}

  static ObjectNode document() {
    return MAPPER.createObjectNode().put("format", FORMAT);
  }

  static String text(JsonNode node) {
    try {
      return MAPPER
              .writer(
                  new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
              .writeValueAsString(node)
          + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("A tree of plain values can always be written.", e);
    }
  }

  /**
   * Reads a file of this format or an older one.
   *
   * @throws NewerFormatException if a later release wrote it
   */
  static JsonNode read(Path file) throws IOException {
    JsonNode node = MAPPER.readTree(Files.readAllBytes(file));
    if (!node.path("format").isInt()) {
      throw new IOException("it is not a file that Graunt wrote");
    }
    if (node.path("format").asInt() > FORMAT) {
      throw new NewerFormatException(file, node.path("format").asInt());
    }
    return node;
  }

  static List<JsonNode> items(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false).toList();
  }

  static List<String> texts(JsonNode array) {
    return items(array).stream().map(JsonNode::asText).toList();
  }

  static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static <E extends Enum<E>> E constant(Class<E> type, JsonNode id) {
    return Enum.valueOf(type, id.asText().toUpperCase(Locale.ROOT));
  }
}
