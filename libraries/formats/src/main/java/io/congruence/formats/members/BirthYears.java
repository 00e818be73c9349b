package io.congruence.formats.members;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.tabular.Cells;
import java.time.LocalDate;
import java.time.Month;
import java.util.Optional;
import java.util.regex.Pattern;

/** A column of birth dates that gives only the year. Everybody is taken to be born in its middle. */
record BirthYears(Cells cells) {
    private static final Pattern YEAR = Pattern.compile("(18[89]|19\\d|20\\d)\\d");

    /** Empty unless every value is a year. */
    static Optional<BirthYears> in(String file, Cells cells, Problems problems) {
        boolean any = false;
        for (int row = 0; row < cells.size(); row++) {
            if (!cells.isNoValue(row) && !YEAR.matcher(cells.text(row)).matches()) {
                return Optional.empty();
            }
            any |= !cells.isNoValue(row);
        }
        if (!any) {
            return Optional.empty();
        }
        cells.readAs("years, each taken as 1 July");
        problems.warn(
                new Problem(file, 0, cells.name(), "only the year is given, so each birthday is taken as 1 July"));
        return Optional.of(new BirthYears(cells));
    }

    /** Not after the valuation date, for somebody born in its year. */
    Optional<LocalDate> date(int row, LocalDate valuation) {
        return cells.isNoValue(row)
                ? Optional.empty()
                : Optional.of(LocalDate.of(Integer.parseInt(cells.text(row)), Month.JULY, 1))
                        .map(born ->
                                born.getYear() == valuation.getYear() && born.isAfter(valuation) ? valuation : born);
    }
}
