package io.github.fpaths.cli.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JSON object on a line of its own. */
public final class Json {
  private Json() {}

  /** Keys and values in turn. */
  public static Map<String, Object> object(Object... entries) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      object.put((String) entries[i], entries[i + 1]);
    }
    return object;
  }

  public static void print(Map<String, Object> object, Output out) {
    try (Table table = Format.JSON.rows(out, List.copyOf(object.keySet()))) {
      table.row(object.values().toArray());
    }
  }

  /** Writes numbers, truth values, lists and maps as such, and anything else as its text. */
  public static void write(JsonGenerator json, @Nullable Object cell) throws IOException {
    if (cell == null) {
      json.writeNull();
    } else if (cell instanceof Integer || cell instanceof Long) {
      json.writeNumber(((Number) cell).longValue());
    } else if (cell instanceof Double share) {
      json.writeNumber(share);
    } else if (cell instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (cell instanceof int[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (cell instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (cell instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeString(cell.toString());
    }
  }
}
