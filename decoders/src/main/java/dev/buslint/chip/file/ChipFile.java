package dev.buslint.chip.file;

import dev.buslint.chip.description.Chip;
import dev.buslint.chip.framing.Framing;

/** What a chip file describes: the chip, and how its bus reaches it. */
public record ChipFile(Chip chip, Framing framing) {}
