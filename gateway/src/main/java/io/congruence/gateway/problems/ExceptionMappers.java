package io.congruence.gateway.problems;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.congruence.formats.BadInput;
import io.congruence.formats.Words;
import io.congruence.retry.Outage;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every exception into problem details. */
public class ExceptionMappers {
    private static final Logger LOG = Logger.getLogger(ExceptionMappers.class);

    @ServerExceptionMapper
    public Response refused(BadInput refusal) {
        return new ProblemDetails(
                        "about:blank", "Unprocessable Content", 422, "the study was refused", refusal.problems())
                .toResponse();
    }

    @ServerExceptionMapper
    public Response unavailable(Outage outage) {
        LOG.warn(outage.getMessage());
        return ProblemDetails.of(503, "a store is unavailable; try again, or see the gateway's log")
                .toResponse();
    }

    /** The parser's own message is left out, because it can quote member data. */
    @ServerExceptionMapper({JacksonException.class, MismatchedInputException.class})
    public Response unreadable(JacksonException e) {
        String unknown = e instanceof UnrecognizedPropertyException property
                ? "unknown field " + Words.quoted(property.getPropertyName()) + "; "
                : "";
        return ProblemDetails.of(400, unknown + "the body is not what /api/v1/openapi describes")
                .toResponse();
    }

    @ServerExceptionMapper
    public Response http(WebApplicationException e) {
        if (e.getCause() instanceof JacksonException cause) {
            return unreadable(cause);
        }
        Response response = e.getResponse();
        return response.hasEntity()
                ? response
                : ProblemDetails.of(response.getStatus(), "the API is described at /api/v1/openapi")
                        .toResponse();
    }

    @ServerExceptionMapper
    public Response unexpected(Throwable e) {
        LOG.error("A request failed", e);
        return ProblemDetails.of(500, "the gateway's log has the cause").toResponse();
    }
}
