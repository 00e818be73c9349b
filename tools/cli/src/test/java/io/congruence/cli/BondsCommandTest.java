package io.congruence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BondsCommandTest {
    @Test
    void aListIsReadByItsFlagsAndShowsWhatWasSetAside(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(
                folder.resolve("list.csv"),
                "ISIN,Type,Coupon,Maturity,Bid,Offer\nZZ01,Fixed,3.65,2035-06-10,98,99\nZZ02,FRN,2,2035-06-10,98,99\n");
        String out = new Command(folder.resolve("home"))
                .alm(
                        "bonds",
                        list.toString(),
                        "--date=2030-06-04",
                        "--day-count=act/act",
                        "--ex-coupon-days=5",
                        "--columns=price=Offer",
                        "--show-reading")
                .succeeded()
                .out();
        // Six days remain of the coupon's period, at 0.01 a day.
        assertThat(out.replaceAll(" +", " "))
                .contains("99.0000 -0.0600 98.9400", "ZZ02 the coupon floats", "\"Offer\" as price");
    }
}
