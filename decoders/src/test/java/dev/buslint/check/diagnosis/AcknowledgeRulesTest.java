package dev.buslint.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.SignalObserver;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Setup;
import dev.buslint.model.Words;
import dev.buslint.run.analysis.Trial;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pause in a pipe hands a message over in pieces, which must give the findings that it gives whole. */
class AcknowledgeRulesTest {
    @ParameterizedTest
    @CsvSource({
        "50W- 01- 02- 03-, i2c.nack-ignored",
        "50W 01 02- 03- 04-, i2c.nack-ignored",
        "50W 01 02 03- 04, i2c.nack-ignored",
        "50R- FF FF, i2c.nack-ignored",
        "50W 01 02 03-, i2c.data-nack"
    })
    void aMessageMayBeCutAnywhere(String script, String rule) throws Exception {
        Trial trial = Trial.onI2c().play(script);
        Finding whole = trial.finding(rule);
        I2cMessage message = trial.events(I2cMessage.class).get(0);
        for (int cut = 1; cut <= message.data().size(); cut++) {
            List<Finding> findings = new ArrayList<>();
            MessageRules rules = rulesFor(trial.result().setup(), findings);
            for (I2cMessage piece : List.of(
                    piece(message, 0, cut, Ending.CONTINUES),
                    piece(message, cut, message.data().size(), Ending.STOP))) {
                rules.arrived(piece, false);
                rules.delivered(piece, null);
            }
            assertThat(findings)
                    .as("cut after %d", cut)
                    .filteredOn(finding -> !finding.rule().equals("i2c.nack"))
                    .containsExactly(whole);
        }
    }

    private static MessageRules rulesFor(Setup setup, List<Finding> findings) {
        Listener listener = new Listener() {
            @Override
            public void event(Event event) {
                findings.add((Finding) event);
            }
        };
        BusLines lines = new BusLines(0, 1, BusLines.ABSENT, BusLines.ABSENT, BusLines.ABSENT);
        return new MessageRules(
                new BusContext(setup, "i2c", lines, false, false, false, SignalObserver.NONE, listener));
    }

    private static I2cMessage piece(I2cMessage message, int from, int to, Ending ending) {
        Words data = message.data();
        Words.Builder bytes = new Words.Builder();
        for (int i = from; i < to; i++) {
            bytes.add(data.value(i), data.reply(i), data.start(i), data.end(i));
        }
        return new I2cMessage(
                message.bus(),
                message.start(),
                message.end(),
                message.address(),
                false,
                message.read(),
                message.ack(),
                message.addressEnd(),
                from,
                bytes.take(),
                ending);
    }
}
