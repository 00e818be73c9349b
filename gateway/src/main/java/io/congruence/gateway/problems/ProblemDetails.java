package io.congruence.gateway.problems;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.congruence.formats.Problem;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** An error as RFC 9457 describes it. A refused study also lists its problems. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDetails(String type, String title, int status, String detail, List<Problem> problems) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static ProblemDetails of(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new ProblemDetails(
                "about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail, List.of());
    }

    public Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }

    public WebApplicationException toException() {
        return new WebApplicationException(toResponse());
    }
}
