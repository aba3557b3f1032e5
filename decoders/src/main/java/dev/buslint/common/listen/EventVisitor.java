package dev.buslint.common.listen;

import dev.buslint.model.ChipCommand;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.SpiFrame;

/** Takes each type of event, so that the compiler finds every place where a new type must be handled. */
public interface EventVisitor<X extends Exception> {
    void message(I2cMessage message) throws X;

    void frame(SpiFrame frame) throws X;

    void register(RegisterAccess access) throws X;

    void command(ChipCommand command) throws X;

    void memory(MemoryAccess access) throws X;

    void display(DisplayChange change) throws X;

    void finding(Finding finding) throws X;

    /** Calls the method for the event's type. */
    default void visit(Event event) throws X {
        if (event instanceof I2cMessage message) {
            message(message);
        } else if (event instanceof SpiFrame frame) {
            frame(frame);
        } else if (event instanceof RegisterAccess access) {
            register(access);
        } else if (event instanceof ChipCommand command) {
            command(command);
        } else if (event instanceof MemoryAccess access) {
            memory(access);
        } else if (event instanceof DisplayChange change) {
            display(change);
        } else {
            finding((Finding) event);
        }
    }
}
