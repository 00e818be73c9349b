package io.congruence.formats.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.formats.BadInput;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic cash flows, in the forms that actuaries' reports give them. */
class FlowTableTest {
    private static Request flows(String options, String text) {
        return Calculation.of(
                "flows: f.csv, rate: 3%, " + Objects.toString(options, ""), "f.csv", text.replace("\\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date: 2029-12-31                   | year,amount\\n2032,7                              | 2.5
            date: 2030-01-01, timing: end      | year,amount\\n2032,7                              | 3
            date: 2029-12-31, timing: start    | Calendar Year,Benefit Payments\\n2030,7           | 0
            date: 2029-12-31                   | year,amount\\n2032.0,7                            | 2.5
            date: 2030-07-01, timing: start    | Plan year beginning July 1,amount\\n2032,7        | 2
            date: 2030-03-31, timing: end      | Year ending 31 March,amount\\n2032,7              | 2
            date: 2030-06-30, yearEnds: 06-30  | Fiscal year,amount\\nFY2032,7                     | 1.5
            date: 2030-06-30, yearEnds: 06-30  | year,amount\\n2031/32,7                           | 1.5
            date: 2030-06-30, yearStarts: 07-01 | year,amount\\n2031-32,7                          | 1.5
                                               | time,amount\\n18M,7                               | 1.5
                                               | time,amount\\n1 yr 6 mo,7                         | 1.5
                                               | Month,amount\\n18,7                               | 1.5
                                               | time,amount\\nmonths,CHF\\n18,7                   | 1.5
                                               | Term (days),amount\\n10950,7                      | 30
                                               | time,Amount ($000s)\\n2,0.007                     | 2
                                               | time,amount\\nyears,millions\\n2,0.000007         | 2
            series: retired                    | time,group,amount\\n2,Active,5\\n2,Retired,7      | 2
            columns: {amount: Retired}         | time,Active,Retired\\n2,5,7                       | 2
                                               | time,amount\\n2,7\\n\\nC:/val2030/flows.xlsx     | 2
            """)
    void aPaymentOfSevenIsReadAtItsTime(String options, String text, double time) {
        assertThat(flows(options, text).flows()).singleElement().satisfies(flow -> {
            assertThat(flow.time()).isCloseTo(time, within(1e-12));
            assertThat(flow.amount()).isCloseTo(7, within(1e-12));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date: 2029-12-31              | year,amount\\n2030,7                  | paid at its middle
            date: 2029-12-31, timing: end | Plan year,amount\\n2030,7             | yearStarts
            date: 2030-03-31, timing: end | year,amount\\n2030,7                  | its whole amount
            date: 2029-12-31, timing: end | year,amount\\n2030,7\\n2031 & later,9 | as paid in 2031
            """)
    void whatIsAssumedOfCalendarYearsIsSaid(String options, String text, String warning) {
        Request request = flows(options, text);
        request.flows();
        assertThat(Calculation.warnings(request)).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                          | year,amount\\n2030,7                     | give the day from which
            date: 2030-12-31, timing: end | year,amount\\n2030,7                     | paid before 2030-12-31
            date: 2029-12-31              | year,amount\\n2030/31,7                  | yearStarts
            date: 2029-12-31, yearEnds: 30-06 | year,amount\\n2030,7                 | MM-DD
            timing: end                   | time,amount\\n1,7                        | no effect
                                          | time,Active,Retired\\n2,5,7              | set columns amount=HEADER
                                          | time,group,amount\\n2,A,5\\n2,Total,5    | choose one with series
            series: B                     | time,group,amount\\n2,Active,5           | Active
            date: 2029-12-31              | year,amount\\n2030,7\\n2031,7\\n232,7    | line 4, time: "232" is not a year
            """)
    void refusesWithTheCauseAndTheSetting(String options, String text, String cause) {
        assertThatThrownBy(() -> BondCalculations.flows(flows(options, text)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }
}
