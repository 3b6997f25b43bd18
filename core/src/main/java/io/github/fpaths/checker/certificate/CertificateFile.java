package io.github.fpaths.checker.certificate;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.internal.Text;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Certificates as JSON. */
public final class CertificateFile {
  public static final int MAX_MEGABYTES = 32;
  private static final int MAX_NESTING = 100;
  private static final int MAX_DIGITS = 1000;
  private static final Pattern WANTED =
      Pattern.compile("was expecting (?:a )?(comma|colon|double-quote)");

  private static final JsonMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_NESTING)
                          .maxNumberLength(MAX_DIGITS)
                          .maxStringLength(MAX_MEGABYTES << 20)
                          .maxNameLength(MAX_MEGABYTES << 20)
                          .build())
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .build();

  private CertificateFile() {}

  /**
   * The text, with a line for each class, shape, series, polynomial and identity, and one for any
   * matching.
   */
  public static String write(Certificate certificate) {
    return text(certificate);
  }

  /** The text of a collection of certificates. */
  public static String write(List<Certificate> proofs) {
    int version = proofs.stream().mapToInt(Certificate::version).reduce(Collected.SINCE, Math::max);
    return text(new Collected(Certificate.FORMAT, version, proofs))
        .replaceAll("(?<=[,\\[])\\{\"format\"", "\n$0");
  }

  private static String text(Record certificate) {
    try {
      // No string in it has a brace or a quote.
      return JSON.writeValueAsString(certificate)
              .replaceAll("\\{\"(name|state|shape\":\\d+,\"exit|polynomial|left)\"", "\n$0")
              .replaceAll("\"(matching|translation|relation|images)\":", "\n$0")
          + "\n";
    } catch (JacksonException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Reads one certificate or a collection of them, and checks none.
   *
   * @throws InvalidInputException if it is damaged, too large, or of a later version
   */
  public static List<Certificate> read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
    if (bytes.length > MAX_MEGABYTES << 20) {
      throw new InvalidInputException(
          "it is larger than a certificate may be, " + MAX_MEGABYTES + " MB");
    }
    JsonNode tree = tree(bytes);
    if (!tree.path("format").asText().equals(Certificate.FORMAT)) {
      throw new InvalidInputException("it is not a certificate of fpaths");
    }
    JsonNode version = tree.path("version");
    if (version.isIntegralNumber() && version.asDouble() > Certificate.VERSION) {
      throw new InvalidInputException(
          "it has version "
              + Text.echo(version.asText())
              + " of the format, and needs a later fpaths; this one reads up to version "
              + Certificate.VERSION);
    }
    try {
      if (tree.has("proofs")) {
        return proofs(JSON.treeToValue(tree, Collected.class));
      }
      Certificate certificate = JSON.treeToValue(tree, Certificate.class);
      requireParts(certificate, "");
      if (certificate.version() < 1) {
        throw damaged("there is no version " + certificate.version());
      }
      return List.of(certificate);
    } catch (JsonMappingException e) {
      String path =
          e.getPath().stream()
              .map(
                  step ->
                      step.getFieldName() == null
                          ? "[" + step.getIndex() + "]"
                          : "." + Text.echo(step.getFieldName()))
              .collect(joining());
      throw damaged(
          path
              + (e instanceof UnrecognizedPropertyException
                  ? " is an unknown key"
                  : " is missing, or of the wrong sort"));
    }
  }

  private static List<Certificate> proofs(Collected collection) {
    requireParts(collection, "");
    if (collection.version() < Collected.SINCE) {
      throw damaged("version " + collection.version() + " has no collections");
    } else if (collection.proofs().isEmpty()) {
      throw damaged("it has no proof");
    }
    for (int i = 0; i < collection.proofs().size(); i++) {
      Certificate proof = collection.proofs().get(i);
      if (!proof.format().equals(Certificate.FORMAT)
          || proof.version() < 1
          || proof.version() > collection.version()) {
        throw damaged(".proofs[" + i + "] has another format, or a version that the file lacks");
      }
    }
    return collection.proofs();
  }

  private static JsonNode tree(byte[] bytes) throws IOException {
    try (JsonParser parser = JSON.createParser(bytes)) {
      try {
        JsonNode tree = JSON.readTree(parser);
        if (tree == null) {
          throw damaged("it is empty");
        }
        if (parser.nextToken() != null) {
          throw unreadable(
              parser.currentTokenLocation(), "more follows the end of the first value");
        }
        return tree;
      } catch (JacksonException e) {
        JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw unreadable(place, cause(e.getOriginalMessage(), parser));
      }
    } catch (CharConversionException e) {
      throw damaged("it is not text");
    }
  }

  /** Jackson tells most faults apart only in its messages, which speak of its own settings. */
  private static String cause(String message, JsonParser parser) throws IOException {
    if (message.startsWith("Duplicate field")) {
      return "the key " + Text.quote(parser.currentName()) + " stands twice in one object";
    } else if (message.startsWith("Document nesting depth")) {
      return "its brackets are nested more than " + MAX_NESTING + " deep";
    } else if (message.startsWith("Number value length")) {
      return "a number has more than " + Text.grouped(MAX_DIGITS) + " digits";
    } else if (message.startsWith("Unexpected end-of-input")) {
      return "it ends too early, as if it were cut short";
    } else if (message.startsWith("Invalid UTF-8")) {
      return "a byte is not UTF-8";
    } else if (message.startsWith("Illegal unquoted character")) {
      return "a string has a line break or another control character";
    } else if (message.contains("character escape")) {
      return "a backslash begins no escape that JSON has";
    } else if (message.contains("numeric value")) {
      return "a number is malformed";
    } else if (message.startsWith("Unexpected close marker")) {
      return "this bracket does not match the last one that was opened";
    }
    Matcher wanted = WANTED.matcher(message);
    return wanted.find()
        ? "expected "
            + (wanted.group(1).equals("double-quote")
                ? "a key in double quotes"
                : "a " + wanted.group(1))
        : "what stands here is no string, number, list or object";
  }

  private static InvalidInputException unreadable(JsonLocation place, String cause) {
    return damaged(
        "it cannot be read as JSON at line "
            + place.getLineNr()
            + ", column "
            + place.getColumnNr()
            + ": "
            + cause);
  }

  private static InvalidInputException damaged(String fault) {
    return new InvalidInputException("it is damaged, or is no certificate: " + fault);
  }

  /** Refuses null wherever the records do not allow it. */
  private static void requireParts(@Nullable Object value, String path) {
    if (value == null) {
      throw damaged(path + " is missing");
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        requireParts(list.get(i), path + "[" + i + "]");
      }
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, part) -> requireParts(part, path + "." + key));
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        try {
          Object part = component.getAccessor().invoke(value);
          if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            requireParts(part, path + "." + component.getName());
          }
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(e.getMessage(), e);
        }
      }
    }
  }
}
