package io.congruence.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OpenID Connect provider on loopback. Whoever opens its sign-in page is an analyst of workspace north. */
final class Issuer implements AutoCloseable {
    static final String CLIENT = "congruence";
    static final String SECRET = "a secret of thirty-two characters or more";

    private final ObjectMapper json = new ObjectMapper();
    private final HttpServer server;
    private final KeyPair keys;

    Issuer() throws IOException, GeneralSecurityException {
        keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        RSAPublicKey key = (RSAPublicKey) keys.getPublic();
        answer(
                "/.well-known/openid-configuration",
                () -> Map.of(
                        "issuer",
                        address(),
                        "jwks_uri",
                        address() + "/keys",
                        "authorization_endpoint",
                        address() + "/authorize",
                        "token_endpoint",
                        address() + "/token"));
        answer(
                "/keys",
                () -> Map.of(
                        "keys",
                        List.of(Map.of(
                                "kty",
                                "RSA",
                                "kid",
                                "1",
                                "alg",
                                "RS256",
                                "n",
                                encoded(key.getModulus().toByteArray()),
                                "e",
                                encoded(key.getPublicExponent().toByteArray())))));
        answer(
                "/token",
                () -> Map.of(
                        "id_token",
                        token("analyst", "north"),
                        "access_token",
                        token("analyst", "north"),
                        "token_type",
                        "Bearer"));
        server.createContext("/authorize", exchange -> {
            Map<String, String> asked = Stream.of(
                            exchange.getRequestURI().getQuery().split("&", -1))
                    .map(pair -> pair.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
            exchange.getResponseHeaders()
                    .add("Location", asked.get("redirect_uri") + "?code=1&state=" + asked.get("state"));
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.start();
    }

    private void answer(String path, Supplier<Object> document) {
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            json.writeValue(exchange.getResponseBody(), document.get());
        });
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String token(String role, String workspace) {
        return token(role, workspace, Map.of());
    }

    String token(String role, String workspace, Map<String, Object> changes) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                address(),
                "aud",
                CLIENT,
                "sub",
                role + "@" + workspace,
                "iat",
                now - 100,
                "exp",
                now + 3600,
                "roles",
                List.of(role),
                "workspaces",
                List.of(workspace)));
        claims.putAll(changes);
        try {
            String content = encoded(json.writeValueAsBytes(Map.of("alg", "RS256", "kid", "1"))) + "."
                    + encoded(json.writeValueAsBytes(claims));
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(keys.getPrivate());
            signature.update(content.getBytes(UTF_8));
            return content + "." + encoded(signature.sign());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
