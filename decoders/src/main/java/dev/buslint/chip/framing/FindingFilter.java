package dev.buslint.chip.framing;

import dev.buslint.common.listen.Listener;
import dev.buslint.common.listen.MemoryImage;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Passes on all that a chip reports, but lets its owner amend the warnings and errors. */
final class FindingFilter implements Listener {
    private final Listener next;
    private @Nullable UnaryOperator<Finding> amendment;
    private @Nullable String lastRule;

    FindingFilter(Listener next) {
        this.next = next;
    }

    /** Null leaves them as they are. */
    void amend(@Nullable UnaryOperator<Finding> how) {
        amendment = how;
    }

    /** Whether the last warning or error since the last call was of this rule. */
    boolean raised(Rule rule) {
        boolean raised = rule.id().equals(lastRule);
        lastRule = null;
        return raised;
    }

    @Override
    public boolean wants(Detail detail) {
        return next.wants(detail);
    }

    @Override
    public void event(Event event) {
        if (event instanceof Finding finding && finding.severity() != Severity.INFO) {
            lastRule = finding.rule();
            next.event(amendment == null ? finding : amendment.apply(finding));
        } else {
            next.event(event);
        }
    }

    @Override
    public void registerChanged(String device, long tick, DeviceState.RegisterValue register) {
        next.registerChanged(device, tick, register);
    }

    @Override
    public void memoryAtEnd(String device, MemoryImage memory) {
        next.memoryAtEnd(device, memory);
    }
}
