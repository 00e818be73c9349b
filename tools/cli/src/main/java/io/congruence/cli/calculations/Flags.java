package io.congruence.cli.calculations;

import io.congruence.engine.study.AgeBasis;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters for flags whose values are written as in a study file. */
final class Flags {
    private Flags() {}

    /** A rate, written 0.04 or 4%. A bare number of 1 or more is refused: 4 is surely 4% without its sign. */
    static final class Rate implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.rate(text.strip())
                    .map(BigDecimal::doubleValue)
                    .filter(rate -> rate > -1 && (rate < 1 || (rate == 1 && text.endsWith("%"))))
                    .orElseThrow(() ->
                            new TypeConversionException(Words.quoted(text) + " is not a rate; write it as 0.04 or 4%"));
        }
    }

    static final class Day implements ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            try {
                return LocalDate.parse(text);
            } catch (DateTimeParseException e) {
                throw new TypeConversionException(
                        Words.quoted(text) + " is not a date that exists, written YYYY-MM-DD");
            }
        }
    }

    static final class Basis implements ITypeConverter<AgeBasis> {
        @Override
        public AgeBasis convert(String text) {
            List<String> words = Arrays.stream(AgeBasis.values()).map(Words::of).toList();
            if (!words.contains(text)) {
                throw new TypeConversionException(
                        Words.quoted(text) + " is not an age basis; " + Words.suggestion(text, words));
            }
            return AgeBasis.valueOf(text.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
    }
}
