package org.loadevents.tables.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WarningsTest {
    @Test
    void thousandMetersWithOneFaultTakeAFewLines() {
        Warnings warnings = new Warnings();
        IntStream.range(0, 1000).forEach(i -> warnings.add("m" + i, Message.of("It has %d gaps.", i)));
        warnings.add("", Message.of("Something else."));

        assertThat(warnings.messages())
                .extracting(Message::forCommandLine)
                .containsExactly(
                        "Something else.",
                        "Meter \"m0\": It has 0 gaps. Likewise \"m1\", \"m2\", \"m3\" and 996 more meters.");
    }

    @Test
    void remedyNamesWhatTheReaderHas() {
        Message message = Message.of("Odd.").withRemedy("Set {}.", InputOption.UNIT);

        assertThat(message.forCommandLine()).isEqualTo("Odd. Set --unit.");
        assertThat(message.forDialog()).isEqualTo("Odd. Set the setting \"Power unit\".");
    }
}
