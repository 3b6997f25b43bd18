package io.github.fpaths.statistics;

import io.github.fpaths.values.Value;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A named function from objects to integers, which may be undefined on the empty object. */
public final class Statistic<T extends Value> {
  private final String name;
  private final String description;
  private final ToLongFunction<T> function;
  private final boolean definedOnEmpty;
  private final boolean carried;

  private Statistic(
      String name,
      String description,
      ToLongFunction<T> function,
      boolean definedOnEmpty,
      boolean carried) {
    this.name = name;
    this.description = description;
    this.function = function;
    this.definedOnEmpty = definedOnEmpty;
    this.carried = carried;
  }

  /** A statistic of every object. */
  public static <T extends Value> Statistic<T> of(
      String name, String description, ToLongFunction<T> function) {
    return new Statistic<>(name, description, function, true, false);
  }

  /** A statistic of every object but the one of size 0. */
  public static <T extends Value> Statistic<T> ofNonempty(
      String name, String description, ToLongFunction<T> function) {
    return new Statistic<>(name, description, function, false, false);
  }

  /** This statistic of an object's image; {@code mapsEmpty} says whether size 0 has an image. */
  public <S extends Value> Statistic<S> carriedBy(Function<S, T> map, boolean mapsEmpty) {
    return new Statistic<>(
        name,
        description,
        s -> function.applyAsLong(map.apply(s)),
        mapsEmpty && definedOnEmpty,
        true);
  }

  /** The name, as commands take and print it. */
  public String name() {
    return name;
  }

  /** The definition, in a phrase. */
  public String description() {
    return description;
  }

  /** Whether this is carried over from F-paths by a bijection, and not native to the objects. */
  public boolean isCarried() {
    return carried;
  }

  /** Whether the objects of this size have a value. */
  public boolean isDefinedAt(int size) {
    return size > 0 || definedOnEmpty;
  }

  /** The value on an object, or nothing where it is undefined. */
  public OptionalLong valueOn(T object) {
    return isDefinedAt(object.size())
        ? OptionalLong.of(function.applyAsLong(object))
        : OptionalLong.empty();
  }

  @Override
  public String toString() {
    return name;
  }
}
