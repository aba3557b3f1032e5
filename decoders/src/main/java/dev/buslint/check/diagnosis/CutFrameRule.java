package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import dev.buslint.model.SpiFrame;

/** Says when the capture starts or ends inside an SPI frame. */
public final class CutFrameRule implements SpiTarget {
    private final BusFindings findings;
    private final String bus;

    public CutFrameRule(BusContext context) {
        findings = new BusFindings(context);
        bus = context.bus();
    }

    @Override
    public void frame(SpiTransfer transfer) {
        SpiFrame frame = transfer.frame();
        boolean cutAtEnd = frame.ended() == Ending.CAPTURE_END;
        if (frame.bits() > 0 && frame.ended() != Ending.CONTINUES && (cutAtEnd || transfer.cutAtStart())) {
            findings.raise(
                    Rule.TRUNCATED,
                    frame.start(),
                    frame.end(),
                    "the capture " + (cutAtEnd ? "ends" : "starts") + " inside a frame on " + bus);
        }
    }
}
