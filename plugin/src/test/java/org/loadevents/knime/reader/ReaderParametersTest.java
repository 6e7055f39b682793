package org.loadevents.knime.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.node.parameters.Widget;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.reading.ReadOptions;

class ReaderParametersTest {
    @Test
    void newReaderStatesNothing() {
        assertThat(new ReaderParameters().options()).isEqualTo(ReadOptions.GUESSED);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CLEANED")
    void everyOptionOfTheCommandLineIsInTheDialogUnderTheNameThatMessagesUse(InputOption option) throws Exception {
        ReaderParameters parameters = new ReaderParameters();
        Field field = Stream.of(ReaderParameters.class.getDeclaredFields())
                .filter(each -> each.isAnnotationPresent(Widget.class))
                .filter(each -> each.getAnnotation(Widget.class).title().equals(option.label()))
                .findFirst()
                .orElseThrow();
        boolean isSwitch = field.getType() == boolean.class;

        field.set(parameters, isSwitch ? (Object) true : field.getType().isArray() ? new String[] {"x"} : " x ");

        assertThat(parameters.options().stated()).isEqualTo(Map.of(option, isSwitch ? "true" : "x"));
    }

    @Test
    void spaceCanBeTheSeparator() {
        ReaderParameters parameters = new ReaderParameters();

        parameters.separator = " ";

        assertThat(parameters.options().separator()).isEqualTo(' ');
    }
}
