package dev.buslint.format.table;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.source.ByteSource;
import dev.buslint.transfer.TableOptions;
import dev.buslint.transfer.TransferSink;
import java.util.List;

/** One bus of a table. It surveys its rows, settles what they leave open, and then turns them into transfers. */
abstract class TableBus {
    /** What the buses of one table share while they settle, all times being in ticks. */
    record Context(
            ByteSource source,
            TableLayout layout,
            TableOptions options,
            Time tick,
            boolean timed,
            long step,
            List<String> choices) {
        long ticks(Time time) {
            return time.ceilDiv(tick);
        }

        /** A time as the option takes it. */
        String option(long ticks) {
            return "gap=" + tick.times(ticks).toString().replace(" ", "").replace('µ', 'u');
        }

        InputException undecided(String problem, String remedy) {
            return source.fault(null, problem, remedy);
        }

        InputException undecidedRadix() {
            return undecided(
                    "every number in the table is one digit, so 4 may be the number 4 or the character 0x34",
                    "Add --table radix=decimal or --table radix=ascii, or export the table in hexadecimal.");
        }
    }

    /** Turns the rows of one pass into transfers. */
    interface Assembler extends TableRow.Sink {
        /** The table ends, or with {@code early} the reading of it. */
        void finish(boolean early);

        /** The latest tick that it has given. */
        long reached();

        /** In how many places traffic is missing. */
        long losses();
    }

    abstract void survey(TableRow row) throws BadRow;

    abstract boolean hasTransfers();

    abstract void settle(Context context) throws InputException;

    /** How far the start or the end of a transfer can lie from the time that it is given. */
    abstract long blur();

    /** How long before its first row a transfer is taken to start. */
    long lead() {
        return 0;
    }

    /** Adds the channels that stand in for its lines. The one that tells it from other buses has the bus's name. */
    abstract BusHint wiring(String name, List<Channel> channels);

    abstract Assembler assembler(TransferSink sink);

    static Channel line(String name, List<Channel> channels) {
        channels.add(Channel.digital(channels.size(), -1, name));
        return channels.get(channels.size() - 1);
    }
}
