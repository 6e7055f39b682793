package org.loadevents.tables.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void textIsThatOfExactDecimalRounding() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = Math.round(random.nextGaussian() * Math.pow(10, random.nextInt(16)))
                    / Math.pow(10, random.nextInt(6));
            int places = random.nextInt(5);

            assertThat(Decimals.text(value, places))
                    .isEqualTo(BigDecimal.valueOf(value)
                            .setScale(places, RoundingMode.HALF_EVEN)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
