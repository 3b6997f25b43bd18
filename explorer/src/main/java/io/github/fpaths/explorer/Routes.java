package io.github.fpaths.explorer;

import static io.github.fpaths.explorer.server.Archive.Results.DRAFTS;
import static io.github.fpaths.explorer.server.Archive.Results.RANDOM;
import static io.github.fpaths.explorer.server.Archive.Results.TERMS;

import io.github.fpaths.explorer.bijections.BijectionRoutes;
import io.github.fpaths.explorer.bijections.ConvertRoute;
import io.github.fpaths.explorer.classes.ChartRoutes;
import io.github.fpaths.explorer.classes.ClassRoutes;
import io.github.fpaths.explorer.classes.ConjectureRoute;
import io.github.fpaths.explorer.classes.ObjectRoute;
import io.github.fpaths.explorer.classes.ReportRoute;
import io.github.fpaths.explorer.classes.TheoremRoute;
import io.github.fpaths.explorer.compare.MatchRoute;
import io.github.fpaths.explorer.compare.ReplayRoutes;
import io.github.fpaths.explorer.compare.Searches;
import io.github.fpaths.explorer.compare.VerdictRoute;
import io.github.fpaths.explorer.server.Faults;
import io.github.fpaths.explorer.server.Jobs;
import io.github.fpaths.explorer.server.Json;
import io.github.fpaths.explorer.server.Parameters;
import io.github.fpaths.explorer.server.StaticFiles;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.util.function.Function;

/** Every route. Those under {@code /page} are the pages' own, and change with them. */
final class Routes {
  private Routes() {}

  static void register(RoutesConfig routes, Jobs jobs) {
    routes.get("/api/convert", json(ConvertRoute::answer));

    StaticFiles.PAGES.forEach(
        (path, file) -> routes.get(path, http -> StaticFiles.send(http, file)));
    routes.get("/page/files/<name>", http -> StaticFiles.send(http, http.pathParam("name")));

    routes.get("/page/families", json(given -> BijectionRoutes.families()));
    routes.get("/page/bijection", json(BijectionRoutes::view));

    routes.get("/page/class", json(ClassRoutes::describe));
    routes.get("/page/class/outline", json(ClassRoutes::outline));
    routes.get("/page/class/report", jobs.handler(ReportRoute::job, DRAFTS));
    routes.get("/page/class/report.css", ReportRoute::sendStyleSheet);
    routes.get("/page/class/object", jobs.handler(ObjectRoute::job, DRAFTS));
    routes.get("/page/class/terms", jobs.handler(ClassRoutes::terms, TERMS));
    routes.get("/page/class/plot", jobs.handler(ChartRoutes::plot, DRAFTS));
    routes.get("/page/class/theorem", jobs.handler(TheoremRoute::job, DRAFTS));
    routes.get("/page/class/heat", jobs.handler(ChartRoutes::heatMap, DRAFTS));
    routes.get("/page/class/conjectures", jobs.handler(ConjectureRoute::job, DRAFTS));

    Searches searches = new Searches();
    ReplayRoutes replays = new ReplayRoutes(searches);
    routes.get("/page/compare/verdict", jobs.handler(VerdictRoute::job, DRAFTS));
    routes.get("/page/compare/matches", jobs.handler(MatchRoute::job, DRAFTS));
    routes.get("/page/compare/bijection", jobs.handler(replays::find, DRAFTS));
    routes.get("/page/compare/replay", jobs.handler(replays::replay, RANDOM));

    // Javalin's own mapper for its exceptions would come before one for all.
    routes.exception(HttpResponseException.class, Faults::answer);
    routes.exception(Exception.class, Faults::answer);
  }

  /** For an answer that the limits on size keep quick. Any other is the work of {@link Jobs}. */
  private static Handler json(Function<Parameters, Object> route) {
    return http -> Json.send(http, route.apply(new Parameters(http)));
  }
}
