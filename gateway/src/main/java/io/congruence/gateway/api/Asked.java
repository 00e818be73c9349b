package io.congruence.gateway.api;

import io.congruence.formats.Words;
import io.congruence.gateway.access.Caller;
import io.congruence.gateway.problems.ProblemDetails;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The caller of the current request. */
@RequestScoped
class Asked {
    private final RoutingContext request;

    Asked(RoutingContext request) {
        this.request = request;
    }

    Caller by() {
        return Caller.of(request);
    }

    /** Refuses a query parameter that the route would ignore. */
    void only(String... parameters) {
        request.queryParams().names().stream()
                .filter(name -> !List.of(parameters).contains(name)
                        || request.queryParam(name).size() > 1)
                .findFirst()
                .ifPresent(name -> {
                    throw ProblemDetails.of(
                                    400,
                                    Words.quoted(name)
                                            + " is not a parameter of this route, or is given twice; it takes: "
                                            + String.join(", ", parameters))
                            .toException();
                });
    }

    static int limit(@Nullable String limit, int otherwise) {
        if (limit != null && !limit.matches("[1-9]\\d{0,8}")) {
            throw ProblemDetails.of(400, "limit must be a whole number from 1").toException();
        }
        return limit == null ? otherwise : Integer.parseInt(limit);
    }
}
