package io.github.fpaths.cli.session;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a request: strings, longs, booleans and lists. Python has checked their types. */
record Request(Map<String, Object> fields) {
  Object get(String key) {
    return requireNonNull(fields.get(key), key);
  }

  boolean has(String key) {
    return fields.containsKey(key);
  }

  boolean flag(String key) {
    return Boolean.TRUE.equals(fields.get(key));
  }

  String text(String key) {
    return (String) get(key);
  }

  @Nullable String textOrNull(String key) {
    return (String) fields.get(key);
  }

  long number(String key) {
    return (Long) get(key);
  }

  List<String> texts(String key) {
    return list(key, String.class);
  }

  List<Long> numbers(String key) {
    return list(key, Long.class);
  }

  private <T> List<T> list(String key, Class<T> type) {
    return fields.get(key) instanceof List<?> items
        ? items.stream().map(type::cast).toList()
        : List.of();
  }
}
