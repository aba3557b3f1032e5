package dev.buslint.text;

import dev.buslint.model.ChipCommand;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.RegisterAccess;
import dev.buslint.stream.EventWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Leaves out a command that only carries a register access, when that access follows it. */
public final class RegisterCommandFilter implements EventWriter {
    private final EventWriter next;
    private @Nullable ChipCommand held;

    public RegisterCommandFilter(EventWriter next) {
        this.next = next;
    }

    @Override
    public void write(Event event) throws IOException {
        if (held != null
                && event instanceof RegisterAccess access
                && access.device().equals(held.device())) {
            held = null;
        } else if (!(event instanceof Finding)) {
            release();
        }
        if (event instanceof ChipCommand command && command.passedOn() && !command.ignored()) {
            held = command;
        } else {
            next.write(event);
        }
    }

    private void release() throws IOException {
        ChipCommand command = held;
        held = null;
        if (command != null) {
            next.write(command);
        }
    }

    @Override
    public void flush() throws IOException {
        release();
        next.flush();
    }
}
