package dev.buslint.chip.framing;

import dev.buslint.bus.spi.SpiBitTarget;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.model.Ending;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;

/** Shifts whole words into a chain of shift registers, where there are no edges to clock it. */
final class WordShifter implements SpiTarget {
    private final SpiBitTarget chain;
    private boolean open;

    WordShifter(SpiBitTarget chain) {
        this.chain = chain;
    }

    @Override
    public void frame(SpiTransfer transfer) {
        SpiFrame frame = transfer.frame();
        if (!open) {
            chain.select(frame.start(), transfer.cutAtStart());
        }
        for (int i = 0; i < frame.words().size(); i++) {
            shift(transfer, i);
        }
        // The clocks after the last whole word shift too, but a frame does not keep their bits.
        long spare = frame.ended() == Ending.CONTINUES ? 0 : frame.bits() % transfer.wordBits();
        for (int i = 0; i < spare; i++) {
            chain.bit(frame.end(), SpiBitTarget.UNKNOWN, SpiBitTarget.UNKNOWN, SpiBitTarget.SELECTED);
        }
        if (frame.doubtful()) {
            chain.doubtClocks(true);
        }
        open = frame.ended() == Ending.CONTINUES;
        if (frame.ended() == Ending.CHIP_SELECT) {
            chain.end(frame.end(), Ending.CHIP_SELECT);
        }
    }

    private void shift(SpiTransfer transfer, int word) {
        Words words = transfer.frame().words();
        int flags = SpiBitTarget.SELECTED
                | (transfer.has(word, SpiTransfer.MOSI_IN_DOUBT) ? SpiBitTarget.MOSI_MOVED : 0)
                | (transfer.has(word, SpiTransfer.MISO_IN_DOUBT) ? SpiBitTarget.MISO_MOVED : 0);
        boolean outKnown = !transfer.has(word, SpiTransfer.MOSI_UNKNOWN);
        boolean inKnown = !transfer.has(word, SpiTransfer.MISO_UNKNOWN);
        long span = words.end(word) - words.start(word);
        for (int clock = 0; clock < transfer.wordBits(); clock++) {
            int place = transfer.placeOf(clock);
            chain.bit(
                    words.start(word) + span * clock / Math.max(1, transfer.wordBits() - 1),
                    outKnown ? (int) (words.value(word) >> place) & 1 : SpiBitTarget.UNKNOWN,
                    inKnown ? (int) (words.reply(word) >> place) & 1 : SpiBitTarget.UNKNOWN,
                    flags);
        }
    }

    @Override
    public void interrupted(long tick, Ending cause) {
        chain.end(tick, cause);
    }
}
