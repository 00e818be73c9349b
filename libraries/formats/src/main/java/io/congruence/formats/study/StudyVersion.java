package io.congruence.formats.study;

import io.congruence.formats.yaml.Setting;

/** The version of a study file. Both have the same keys; they differ in the defaults that {@link Convention} lists. */
enum StudyVersion {
    ONE,
    TWO;

    /** Reports any other version. */
    static StudyVersion read(Setting setting) {
        int version = setting.whole(1, Integer.MAX_VALUE);
        if (version > 2) {
            setting.error("this release reads versions 1 and 2; use the release that the study was written for");
        }
        return version == 1 ? ONE : TWO;
    }

    <T> T defaultOf(T inVersionOne, T inVersionTwo) {
        return this == ONE ? inVersionOne : inVersionTwo;
    }
}
