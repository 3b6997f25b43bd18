package io.github.fpaths.cli.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON Lines. A BigInteger is a string, since many readers round large numbers. */
final class JsonTable implements Table {
  private final Output out;
  private final List<String> columns;
  private final JsonFactory factory = new JsonFactory();

  JsonTable(Output out, List<String> columns) {
    this.out = out;
    this.columns = columns;
  }

  @Override
  public void row(@Nullable Object... cells) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(line)) {
      json.writeStartObject();
      for (int i = 0; i < cells.length; i++) {
        json.writeFieldName(columns.get(i));
        Json.write(json, cells[i]);
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new OutputException(e);
    }
    out.line(line.toString());
  }
}
