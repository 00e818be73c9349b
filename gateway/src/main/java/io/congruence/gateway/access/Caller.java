package io.congruence.gateway.access;

import io.congruence.cube.Workspaces;
import io.congruence.gateway.problems.ProblemDetails;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Somebody whose credentials have been checked.
 *
 * @param everywhere whether they hold the generated token, which opens every workspace
 */
public record Caller(String name, Role role, List<String> workspaces, boolean everywhere) {
    static final String KEY = Caller.class.getName();
    static final Caller OWNER = new Caller("generated token", Role.ADMIN, List.of("default"), true);

    /** In rising order of rights: each role includes those before it. */
    public enum Role {
        NONE,
        VIEWER,
        ANALYST,
        ADMIN
    }

    /** The caller of a request that {@link AccessGuard} has let through. */
    public static Caller of(RoutingContext request) {
        return Objects.requireNonNull(request.<Caller>get(KEY));
    }

    public boolean sees(String workspace) {
        return everywhere || workspaces.contains(workspace);
    }

    /** The workspace that the request names or, if it names none, the caller's only workspace. */
    public String workspace(@Nullable String named) {
        if (named == null && workspaces.size() == 1) {
            return workspaces.get(0);
        }
        if (named == null || !Workspaces.NAME.matcher(named).matches()) {
            throw ProblemDetails.of(
                            400,
                            "name a workspace, in lower-case letters, digits, - and _; yours are: "
                                    + String.join(", ", workspaces))
                    .toException();
        }
        if (!sees(named)) {
            throw ProblemDetails.of(403, "workspace " + named + " is not one of yours")
                    .toException();
        }
        return named;
    }
}
