package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.run.analysis.Trial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sensors of CO2 and air quality, against their datasheets' examples and rules. */
class GasSensorsTest {
    private static final String SCD30_READING = "61R 43 DB CB 8C 2E 8F 41 D9 70 E7 FF F5 42 43 BF 3A 1B 74";
    private static final String SCD4X_READING = "62R 01 F4 33 66 67 A2 5E B9 3C";

    @Test
    void anScd30SendsTheFloatsOfItsSection145() throws Exception {
        Trial trial = RuleCheck.of("scd30").play("61W 00 10 00 00 81; 61W 03 00; 4ms; " + SCD30_READING);
        assertThat(List.of("co2", "temperature", "humidity"))
                .flatMap(name -> Readings.of(trial, name))
                .containsExactly(439.1, 27.24, 48.81);
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void oneOpcodeSetsAndGets() throws Exception {
        Trial trial = RuleCheck.of("scd30").play("61W 46 00 00 02 E3; 61W 46 00; 61R 00 02 E3");
        assertThat(trial.commands())
                .containsExactly("set_interval (interval=2 s)", "get_interval", "get_interval (interval=2 s)");
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            command.too-soon: 61W 02 02; [1ms|4ms]; 61R 00 01 B0
            command.too-soon: 61W D1 00[|;] 61R 03 42 F3
            command.incomplete: 61W 46 00 00[| 02 E3]
            checksum.wrong: 61W 46 00 00 02[| E3]
            register.forbidden-value: 61W 46 00 [00 01 B0|00 02 E3]
            register.forbidden-value: 61W 00 10 [02 BB 0D|02 BC 9A]
            register.forbidden-value: 61W 52 04 [07 D1 1A|07 D0 2B]
            register.forbidden-value: 61W 53 06 [00 02 E3|00 01 B0]
            value.not-ready: 61W 02 02; 4ms; 61R [00 00 81|00 01 B0]; 61W 03 00; 4ms; READ
            value.not-ready: 61W 01 04; [|61W 00 10 00 00 81]; 2100ms; 61W 03 00; 4ms; READ
            device.no-ack: 61W D3 04; 2100ms; [|61W D3 04; 1000ms]; 61W-
            """)
    void anScd30HasItsRules(String rule, String script) throws Exception {
        RuleCheck.of("scd30").finds(rule, script.replace("READ", SCD30_READING));
    }

    @Test
    void anScd4xAnswersAsInItsTables() throws Exception {
        Trial trial = RuleCheck.of("scd4x")
                .play("62W 23 18; 2ms; 62R 09 12 63; 62W 36 2F 01 E0 B4; 401ms; 62R 7F CE 7B; 62W 36 82; 2ms;"
                        + "62R F8 96 31 9F 07 C2 3B BE 89; 62W 21 B1; 62W E0 00 03 DB 42; 2ms; 62W E0 00; 2ms; 62R 03 DB 42;"
                        + "5000ms; 62W EC 05; 2ms;" + SCD4X_READING);
        assertThat(List.of("offset", "correction", "serial", "pressure", "co2", "temperature", "humidity"))
                .flatMap(name -> Readings.of(trial, name))
                .containsExactly(6.2, -50.0, 273_325_796_834_238.0, 987.0, 987.0, 500.0, 25.0, 37.0);
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            command.not-enabled: 62W 21 B1; [|62W 3F 86; 501ms]; 62W 24 27 07 9E 09
            command.not-enabled: 62W 21 B1; [62W 36 82-|62W E4 B8]
            command.not-enabled: 62W 36 E0; 2ms; [|62W 36 F6-; 31ms]; 62W 36 82
            command.too-soon: 62W 3F 86; [400ms|501ms]; 62W 36 82
            command.too-soon: 62W 3F 86; 100ms; [62W-|]
            command.too-soon: 62W 36 82; [100us|2ms]; 62R F8 96 31
            command.too-soon: 62W 36 15; [500ms|801ms]; 62W 36 82
            command.too-soon: 62W 36 39; [9000ms|10001ms]; 62R 00 00 81
            command.too-soon: 62W 36 32; [1000ms|1201ms]; 62W 36 82
            command.too-soon: 62W 36 46; [5ms|31ms]; 62W 36 82
            command.too-soon: 62W 36 E0; 2ms; 62W 36 F6-; [5ms|31ms]; 62W 36 82
            command.too-soon: 62W 21 9D; [1000ms|5001ms]; 62W 36 E0
            value.not-ready: 62W 21 B1; [1000ms|5000ms]; 62W EC 05; 2ms; READ
            value.not-ready: 62W 21 96; [10ms|51ms]; 62W EC 05; 2ms; READ
            value.not-ready: [|62W 21 9D; 5001ms]; 62W EC 05; 2ms; READ
            register.forbidden-value: 62W 24 27 [0B B9 AC|0B B8 9D]
            register.forbidden-value: 62W E0 00 [02 BB 0D|02 BC 9A]
            register.forbidden-value: 62W 24 45 [00 4D F0|00 4C C1]
            register.forbidden-value: 62W 24 4E [00 9D F4|00 9C C5]
            command.failed: 62W 36 2F 01 E0 B4; 401ms; 62R [FF FF AC|7F CE 7B]
            checksum.wrong: 62W 24 27 07 9E[| 09]
            """)
    void anScd4xHasItsRules(String rule, String script) throws Exception {
        RuleCheck.of("scd4x", "from-reset true").finds(rule, "31ms;" + script.replace("READ", SCD4X_READING));
    }

    @ParameterizedTest
    @CsvSource({"62W-", "62W 36 F6-", "62W 36- F6-", "62W- 36- F6-", "62W 36 F6"})
    void anScd4xWakesWithoutAcknowledging(String wake) throws Exception {
        Trial trial = RuleCheck.of("scd4x").play("62W 36 E0; 20000ms;" + wake + "; 31ms; 62W 36 82; 2ms; 62R F8 96 31");
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void anSgp30TakesTheHumidityOfItsSection63() throws Exception {
        Trial trial = RuleCheck.of("sgp30")
                .play("58W 20 03; 10ms; 58W 20 61 0F 80 62; 10ms; 58W 20 08; 12ms; 58R 01 90 4C 00 00 81");
        assertThat(List.of("humidity", "co2eq", "tvoc"))
                .flatMap(name -> Readings.of(trial, name))
                .containsExactly(15.5, 400.0, 0.0);
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            value.not-ready: [|58W 20 03; 16000ms]; 58W 20 08; 12ms; 58R 01 90 4C
            value.not-ready: 58W 20 03; [1000ms|16000ms]; 58W 20 08; 12ms; 58R 01 90 4C
            value.not-ready: 58W 20 03; 16000ms; [00W 06|]; 1ms; 58W 20 08; 12ms; 58R 01 90 4C
            register.no-effect: [|58W 20 03; 10ms]; 58W 20 1E 80 00 A2 80 00 A2
            register.no-effect: [58W 20 03; 10ms|]; 58W 20 32; 220ms; 58R D4 00 C6
            command.failed: 58W 20 32; 220ms; 58R [4B 00 12|D4 00 C6]
            command.too-soon: 58W 20 50; [5ms|25ms]; 58W 20 50
            command.too-soon: 58W 20 03; 10ms; 58W 20 08; [100ms|1000ms]; 58W 20 08
            value.skewed: 58W 20 03; 10ms; 58W 20 08; [5000ms|1000ms]; 58W 20 08
            device.wrong-part: 58W 20 2F; 10ms; 58R [10 22 0B|00 22 65]
            checksum.wrong: 58W 20 61 [0F 80|0F 80 62]
            """)
    void anSgp30HasItsRules(String rule, String script) throws Exception {
        RuleCheck.of("sgp30", "from-reset true").finds(rule, "1ms;" + script);
    }
}
