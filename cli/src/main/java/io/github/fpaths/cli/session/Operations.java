package io.github.fpaths.cli.session;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.avoidance.Classes;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.cli.io.Streams;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.report.Report;
import io.github.fpaths.values.Value;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntBiFunction;

/** What a request can ask for. */
final class Operations {
  private static final int MAX_CLASSES = 256;

  private final ToIntBiFunction<Streams, String[]> commands;

  /** A class keeps its rules and tables, so a second question is quicker than the first. */
  private final Map<String, CombinatorialClass<?>> classes = new ConcurrentHashMap<>();

  Operations(ToIntBiFunction<Streams, String[]> commands) {
    this.commands = commands;
  }

  Object answer(Call call) {
    Request request = call.request;
    String operation = request.text("op");
    return switch (operation) {
      case "class" -> describe(call);
      case "command" -> CommandRun.answer(call, commands);
      case "form" -> form(call);
      case "map" -> {
        Bijection<?, ?> map = (Bijection<?, ?>) finding(call).result();
        yield request.flag("inverse") ? map(map.inverse(), call) : map(map, call);
      }
      case "style" -> Report.styleSheet();
      case "typeset" -> request.texts("formulas").stream().map(Operations::typeset).toList();
      default -> new ClassOperations<>(named(request.text("name")), call).answer(operation);
    };
  }

  private Object describe(Call call) {
    String name = call.request.text("name");
    CombinatorialClass<?> set =
        call.request.flag("family")
            ? Classes.parseFamily(name, call::note)
            : Classes.parse(name, call::note);
    return new ClassOperations<>(set, call).describe();
  }

  private CombinatorialClass<?> named(String name) {
    if (classes.size() > MAX_CLASSES) {
      classes.clear();
    }
    return classes.computeIfAbsent(name, Classes::parse);
  }

  private static Finding finding(Call call) {
    return (Finding) call.kept();
  }

  /** A list, which is empty if the finding has no such form. */
  private static List<String> form(Call call) {
    String written = finding(call).write(call.request.text("form"), call.budget());
    return written == null ? List.of() : List.of(written);
  }

  private static <S extends Value, T extends Value> Object map(Bijection<S, T> map, Call call) {
    return Members.write(map.apply(Members.read(map.source(), call.request), call.budget()));
  }

  private static String typeset(String formula) {
    try {
      return Formula.parse(formula).toMathMl();
    } catch (InvalidInputException e) {
      return "<code>" + Markup.HTML.escaped(formula) + "</code>";
    }
  }
}
