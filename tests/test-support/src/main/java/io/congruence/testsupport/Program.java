package io.congruence.testsupport;

import java.util.List;

/** The programs that some tests use and that the build itself does not need. */
public enum Program {
    CHROMIUM("chromium chromium-browser google-chrome"),
    CURL("curl"),
    DOCKER_COMPOSE("docker-compose"),
    KUBECTL("kubectl"),
    LIBRE_OFFICE("soffice"),
    PROMTOOL("promtool"),
    /** That of util-linux, which gives a command a terminal. */
    SCRIPT("script");

    private final String names;

    Program(String names) {
        this.names = names;
    }

    /** The names under which it is installed, in order of preference. */
    public List<String> names() {
        return List.of(names.split(" ", -1));
    }
}
