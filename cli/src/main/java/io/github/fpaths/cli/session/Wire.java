package io.github.fpaths.cli.session;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.github.fpaths.cli.io.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes the lines of a session. */
final class Wire {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private Wire() {}

  /** Null if the line is not a whole object. A null in it is the same as no key. */
  static @Nullable Request read(String line) {
    if (line.isEmpty()) {
      return null;
    }
    try (JsonParser json = FACTORY.createParser(line)) {
      Map<String, Object> fields = new HashMap<>();
      json.nextToken();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          fields.put(key, value(json));
        }
      }
      return json.currentToken() == JsonToken.END_OBJECT ? new Request(fields) : null;
    } catch (IOException cutShort) {
      return null;
    }
  }

  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      return switch (json.currentToken()) {
        case VALUE_NUMBER_INT -> json.getLongValue();
        case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
        default -> json.getText();
      };
    }
    List<Object> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(json));
    }
    return items;
  }

  /** With a line break before it too, as Java's own log may have left a line open. */
  static byte[] line(Map<String, Object> message) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    line.write('\n');
    try (JsonGenerator json = FACTORY.createGenerator(line)) {
      Json.write(json, message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    line.write('\n');
    return line.toByteArray();
  }
}
