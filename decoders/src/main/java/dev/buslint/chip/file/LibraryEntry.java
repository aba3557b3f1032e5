package dev.buslint.chip.file;

import dev.buslint.model.BusKind;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What is known of a built-in chip without loading it.
 *
 * @param family the chip at the root of those that it extends
 * @param addresses on I2C, those that it can have
 * @param firstBytes those with which a transfer to it can begin
 * @param refusedWrites as {@link dev.buslint.chip.framing.Framing#refusedWrites} gives them
 * @param telltales as {@link dev.buslint.chip.framing.Framing#telltales} gives them
 * @param suggestedOn the buses on which traffic alone can speak for it
 */
public record LibraryEntry(
        String name,
        String title,
        String category,
        String recording,
        String family,
        Set<BusKind> buses,
        BitSet addresses,
        BitSet firstBytes,
        BitSet refusedWrites,
        BitSet telltales,
        Set<BusKind> suggestedOn) {
    void write(DataOutputStream out) throws IOException {
        for (String text : List.of(name, title, category, recording, family)) {
            out.writeUTF(text);
        }
        for (BusKind bus : BusKind.values()) {
            out.writeBoolean(buses.contains(bus));
            out.writeBoolean(suggestedOn.contains(bus));
        }

        for (BitSet bits : List.of(addresses, firstBytes, refusedWrites, telltales)) {
            out.writeByte(bits.toByteArray().length);
            out.write(bits.toByteArray());
        }
    }

    static LibraryEntry read(DataInputStream in) throws IOException {
        String name = in.readUTF();
        String title = in.readUTF();
        String category = in.readUTF();
        String recording = in.readUTF();
        String family = in.readUTF();
        Set<BusKind> buses = EnumSet.noneOf(BusKind.class);
        Set<BusKind> suggestedOn = EnumSet.noneOf(BusKind.class);
        for (BusKind bus : BusKind.values()) {
            if (in.readBoolean()) {
                buses.add(bus);
            }
            if (in.readBoolean()) {
                suggestedOn.add(bus);
            }
        }

        BitSet addresses = BitSet.valueOf(in.readNBytes(in.readByte()));
        return new LibraryEntry(
                name,
                title,
                category,
                recording,
                family,
                buses,
                addresses,
                BitSet.valueOf(in.readNBytes(in.readByte())),
                BitSet.valueOf(in.readNBytes(in.readByte())),
                BitSet.valueOf(in.readNBytes(in.readByte())),
                suggestedOn);
    }
}
