package io.congruence.formats.members;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns of a member file that the product uses. */
public enum Column {
    ID("id", "memberid"),
    STATUS("status"),
    SEX("sex", "gender"),
    BIRTH_DATE("birthdate", "dateofbirth", "dob"),
    AGE("age"),
    SERVICE("service"),
    HIRE_DATE("hiredate"),
    SALARY("salary"),
    PENSION("pension"),
    COUNT("count"),
    GROUP("group"),
    ACCRUED_PENSION("accruedpension"),
    ACCOUNT("account"),
    SPOUSE_BIRTH_DATE("spousebirthdate"),
    SPOUSE_AGE("spouseage"),
    SURVIVOR_SHARE("survivorshare"),
    GUARANTEE_YEARS("guaranteeyears");

    private static final Pattern PUNCTUATION = Pattern.compile("[\\h_-]");

    private final Pattern headers;

    Column(String... headers) {
        this.headers = Pattern.compile(String.join("|", headers), Pattern.CASE_INSENSITIVE);
    }

    static Optional<Column> named(String header) {
        String bare = PUNCTUATION.matcher(header).replaceAll("");
        return Arrays.stream(values())
                .filter(column -> column.headers.matcher(bare).matches())
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
