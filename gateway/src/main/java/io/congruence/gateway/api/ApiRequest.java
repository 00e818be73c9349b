package io.congruence.gateway.api;

import io.congruence.formats.Words;
import io.congruence.gateway.access.Caller;
import io.congruence.gateway.problems.ProblemDetails;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The API request being served: its authenticated caller, and checks on its query parameters. */
@RequestScoped
class ApiRequest {
    private final RoutingContext context;

    ApiRequest(RoutingContext context) {
        this.context = context;
    }

    Caller caller() {
        return Caller.of(context);
    }

    /** Answers 400 to any other query parameter, or to one given twice, which the route would silently ignore. */
    void allowParameters(String... parameters) {
        context.queryParams().names().stream()
                .filter(name -> !List.of(parameters).contains(name)
                        || context.queryParam(name).size() > 1)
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
