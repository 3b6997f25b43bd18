package io.github.fpaths.cli.options;

import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.cli.input.ObjectInput;
import io.github.fpaths.cli.io.Format;
import io.github.fpaths.cli.io.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command on objects, which come from the arguments, a file or standard input. */
public abstract class ObjectsCommand extends BaseCommand {
  public static final String FAMILY = "A family; see 'fpaths families'.";
  public static final String CLASS =
      "A family; a pattern class such as av:1342,2413, inv:010, av:2-41-3, asc:021, rgf:all or"
          + " 'av:231{10,11}'; paths such as dyck:udu or 'paths(u=1,d=-2):all'; or trees"
          + " such as 'spec(A = 1 + x*A^2)'.";

  @Parameters(
      index = "1..*",
      paramLabel = "OBJECT",
      description = "The objects. With none, one a line is read from --input or standard input.")
  public List<String> objects = new ArrayList<>();

  public @Mixin ObjectInput input;
  public @Mixin TimeOption limit;

  @Override
  public boolean mayReplaceInput(Format format) {
    return true;
  }

  /** The family with this name. A spelling that may mislead gets a note. */
  public static Family<?> parseFamily(String name, Streams streams) {
    return Classes.parseFamily(name, note -> streams.note("note: " + note));
  }

  /** Runs the action on each object's text. A bad one is reported, and the rest go on. */
  public final void forEachObject(
      Streams streams, CombinatorialClass<?> set, Consumer<String> action) {
    input.forEach(streams, objects, set, action);
  }
}
