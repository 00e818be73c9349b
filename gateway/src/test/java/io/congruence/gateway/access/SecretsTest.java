package io.congruence.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.gateway.access.Secrets.Use;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
    private static final String USER = "u".repeat(16);
    private static final String SERVICE = "s".repeat(16);

    private record Settings(Optional<String> token, List<String> hosts, Optional<Oidc> oidc)
            implements AccessSettings {}

    private static Secrets secrets(String user, String service) {
        return new Secrets(new Settings(Optional.ofNullable(user), List.of(), Optional.empty()), service);
    }

    @Test
    void eachTokenOpensOnlyItsOwnSide() {
        Secrets secrets = secrets(USER, SERVICE);

        assertThat(List.of(USER, SERVICE, "", USER + "u"))
                .filteredOn(secrets::isUser)
                .containsExactly(USER);
        assertThat(List.of(USER, SERVICE, "")).filteredOn(secrets::isService).containsExactly(SERVICE);
    }

    @Test
    void aPassHoldsOnlyForItsUseItsExpiryAndItsToken() {
        Secrets secrets = secrets(USER, SERVICE);
        String pass = secrets.pass(Use.ADDRESS).orElseThrow();

        assertThat(secrets.isPass(pass, Use.ADDRESS)).isTrue();
        assertThat(secrets.isPass(pass, Use.COOKIE)).isFalse();
        assertThat(secrets.isPass("9" + pass, Use.ADDRESS)).isFalse();
        assertThat(secrets("v".repeat(16), SERVICE).isPass(pass, Use.ADDRESS)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        ", ssssssssssssssss, there is no default",
        "short, ssssssssssssssss, 16 characters",
        "uuuuuuuuuuuuuuuu, short, 16 characters",
        "ssssssssssssssss, ssssssssssssssss, must differ"
    })
    void missingShortOrEqualTokensAreRefused(String user, String service, String cause) {
        assertThatThrownBy(() -> secrets(user, service)).hasMessageContaining(cause);
    }
}
