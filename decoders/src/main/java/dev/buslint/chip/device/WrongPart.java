package dev.buslint.chip.device;

import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import java.util.List;

/** Reports an identity that is not the chip's, and names the built-in chips that have it. */
final class WrongPart {
    private WrongPart() {}

    static void report(Device device, Span span, String message, List<String> others) {
        String names = String.join(" or the ", others).replaceAll("@\\w+", "");
        Finding finding = Rule.WRONG_PART
                .at(
                        device.name(),
                        span.start(),
                        span.end(),
                        others.isEmpty() ? message : message + "; that is the identity of the " + names)
                .inconclusiveIf(span.valueInDoubt());
        device.event(
                others.isEmpty()
                        ? finding
                        : finding.withRemedy("If that part is meant to be there, give --chip " + others.get(0) + "."));
    }
}
