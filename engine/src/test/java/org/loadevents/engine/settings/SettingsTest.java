package org.loadevents.engine.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @Test
    void defaultsAreThePapersValues() {
        assertThat(Settings.defaults().toString())
                .contains(
                        "windows=[5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 60.0]",
                        "flat-slope=0.5, gentle-slope=1.0, tiny-change=10.0, modest-change=40.0, longest-steady=10.0",
                        "context-days=4, min-motif-size=4",
                        "frame-samples=10, frame-energy=50.0, frame-range=5.0, fluctuation-factor=3.0, fluctuation-reach=300.0",
                        "full-match=0.8, penalty=0.1");
    }

    @Test
    void paperPresetIsTheDefaultWithEveryAdditionOff() {
        Settings settings = Settings.defaults();
        for (Setting<?> setting : Settings.all()) {
            settings = setting.isAddition() ? settings.withText(setting, "off") : settings;
        }
        assertThat(settings).isEqualTo(Settings.paper()).isNotEqualTo(Settings.defaults());
    }

    @Test
    void everyDefaultIsInRangeAndReadsBack() {
        assertThat(Settings.all())
                .allSatisfy(setting -> assertThat(retyped(setting)).isEqualTo(Settings.defaults()));
    }

    private static <T> Settings retyped(Setting<T> setting) {
        return Settings.defaults().withText(setting, setting.format(setting.defaultValue()));
    }

    @Test
    void valueOutOfRangeNamesTheSettingAndTheRange() {
        assertThatThrownBy(() -> Settings.defaults().with(Settings.CONTEXT_DAYS, 0))
                .isInstanceOf(SettingException.class)
                .hasMessage("\"Days of context\" must be a whole number from 1 to 31, not 0.");
        assertThatThrownBy(() -> Settings.defaults().with(Settings.MIN_CHANGE, Double.NaN))
                .isInstanceOf(SettingException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5,,10", "5,x", "0", "5,-1", "NaN"})
    void badListOfWindowsIsRefused(String text) {
        assertThatThrownBy(() -> Settings.defaults().withText(Settings.WINDOWS, text))
                .isInstanceOf(SettingException.class);
    }
}
